import { html, nothing, type TemplateResult } from 'lit';
import type { Bench } from '../../../editor/bench.js';
import { withClues, type Draft } from '../../../editor/draft.js';
import { button, fold, labelled } from '../../../editor/panels/controls.js';
import { fieldControls } from '../../../editor/panels/fields.js';
import type { Workshop } from '../../../editor/workshop.js';
import { SETTINGS, TILE_SETTINGS, type Tile } from '../codecs.js';

/** In pixels. At this size even noise stays within the limit for art. */
const IMAGE_SIDE = 128;

export const tilesOf = ({ clues }: Draft): Tile[] => clues.tiles as Tile[];

/** Its givens go with it, and the later tiles move up. */
export function withoutTile(draft: Draft, index: number): Draft {
  const renumbered = (token: string): string => {
    const number = parseInt(token);
    if (number === index + 1) return '';
    return number > index ? token.replace(/\d+/, String(number - 1)) : token;
  };
  const grid = draft.clues.grid?.map((row) => row.map(renumbered));
  return withClues(draft, { grid, tiles: tilesOf(draft).toSpliced(index, 1) });
}

/** Only the pixels are kept, whatever else the file holds. */
async function embedded(file: File): Promise<string> {
  const canvas = new OffscreenCanvas(IMAGE_SIDE, IMAGE_SIDE);
  canvas.getContext('2d')?.drawImage(await createImageBitmap(file), 0, 0, IMAGE_SIDE, IMAGE_SIDE);
  const bytes = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  return `data:image/png;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

function tileFold(workshop: Workshop, tile: Tile, index: number): TemplateResult {
  const change = (changes: object): unknown =>
    workshop.edit((draft) =>
      withClues(draft, { tiles: tilesOf(draft).map((one, place) => (place === index ? { ...one, ...changes } : one)) }),
    );
  const pick = ({ target }: Event): void => {
    const chooser = target as HTMLInputElement;
    const [file] = chooser.files ?? [];
    chooser.value = '';
    if (!file) return;
    embedded(file).then(
      (image) => change({ image, paths: undefined }),
      () => workshop.tell(`${file.name} cannot be read as a PNG, JPEG, GIF or WebP.`),
    );
  };
  const remove = (): unknown => workshop.edit((draft) => withoutTile(draft, index));
  const chooser = html`<input type="file" accept="image/png,image/jpeg,image/gif,image/webp" @change=${pick} />`;
  return fold(
    `Tile ${index + 1}: ${tile.edges}`,
    html`${fieldControls(workshop, TILE_SETTINGS, tile, change)} ${labelled('Picture', chooser)}
      <div class="row">
        ${tile.image || tile.paths ? button('Remove its art', () => change({ image: undefined, paths: undefined })) : nothing}
        ${button('Remove this tile', remove, { disabled: tilesOf(workshop.draft).length < 2 })}
      </div>`,
  );
}

export function stockPanel({ workshop }: Bench): TemplateResult {
  const tiles = tilesOf(workshop.draft);
  const change = (changes: object): unknown => workshop.edit((draft) => withClues(draft, changes));
  const add = (): unknown => change({ tiles: [...tiles, { edges: 'a a a a', count: 1, rotate: false }] });
  return html`${fieldControls(workshop, SETTINGS, workshop.draft.clues, change)}
    <div>${tiles.map((tile, index) => tileFold(workshop, tile, index))}</div>
    <div class="row">${button('Add a tile', add, { icon: 'plus' })}</div>
    <p class="note">To draw a tile in paths, edit the JSON under Import.</p>`;
}
