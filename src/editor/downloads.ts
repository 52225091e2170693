import { isPack } from '../formats/pack.js';
import type { Shared } from '../formats/snippets.js';
import type { Puzzle } from '../model/puzzle.js';
import { toSvg } from '../scene/svg.js';

const PNG_SCALE = 2;
/** Browsers refuse a canvas that is much larger. */
const LONGEST_PNG_SIDE = 4096;
/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000;

export const svgOf = (puzzle: Puzzle): Blob => new Blob([toSvg(puzzle)], { type: 'image/svg+xml' });

/** Undefined where the page's policy or the browser forbids drawing it. */
export async function pngOf(puzzle: Puzzle): Promise<Blob | undefined> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgOf(puzzle)) });
  try {
    await image.decode();
    const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / Math.max(image.width, image.height));
    const canvas = new OffscreenCanvas(Math.round(image.width * scale), Math.round(image.height * scale));
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export function saveAs(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), {
    href,
    download: name,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** Names the file after the title of the puzzle or pack. */
export function download(shared: Shared, extension: string, content: Blob): void {
  const words = shared.meta.title?.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [isPack(shared) ? 'pack' : shared.genre];
  saveAs(`${words.join('-').slice(0, 60)}.${extension}`, content);
}
