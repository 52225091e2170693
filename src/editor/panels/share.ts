import { html, nothing, type TemplateResult } from 'lit';
import { standalonePage } from '../../formats/snippets.js';
import { PuzzleError } from '../../model/errors.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { Bench } from '../bench.js';
import { download, pngOf, saveAs, svgOf } from '../downloads.js';
import { PLAYER_SCRIPT } from '../player-script.js';
import { FORMS, type FormName } from '../sharing.js';
import { button, checkbox, choiceField, fold, inputField, optionsOf } from './controls.js';

const FORM_OPTIONS = Object.entries(FORMS).map(([name, { title }]) => [name, title] as const);

/** An address that holds wherever it is pasted. */
const absolute = (address: string): string =>
  URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI).href : address;

async function copy(bench: Bench, text: string, box: HTMLTextAreaElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages without HTTPS, and frames, have only the old way.
    box.select();
    if (!document.execCommand('copy'))
      return void bench.workshop.tell('The text is selected: press Ctrl+C to copy it.');
  }
  bench.set(bench.sharing, { copied: text });
}

function textBox(bench: Bench, puzzle: Puzzle, text: string): TemplateResult {
  const { form, copied } = bench.sharing;
  const { extension } = form;
  const copyText = ({ currentTarget }: Event): unknown =>
    copy(bench, text, (currentTarget as Element).closest('.stack')?.querySelector('textarea') as HTMLTextAreaElement);
  return html`<div class="stack">
    <textarea class="code" rows="6" readonly aria-label=${form.title} .value=${text}></textarea>
    <p class="note">${form.note(puzzle)}</p>
    <div class="fields">
      ${button(copied === text ? 'Copied' : 'Copy', copyText, { primary: true, icon: copied === text ? 'tick' : undefined })}
      ${extension && button(`Save .${extension}`, () => download(puzzle, extension, new Blob([text])), { icon: 'download' })}
    </div>
  </div>`;
}

function downloads({ workshop, sharing }: Bench, puzzle: Puzzle): TemplateResult {
  const savePage = (): unknown => {
    if (!PLAYER_SCRIPT) return workshop.tell('Only the built editor carries the player that this page needs.');
    return download(
      puzzle,
      'html',
      new Blob([standalonePage(puzzle, PLAYER_SCRIPT, sharing.player)], { type: 'text/html' }),
    );
  };
  const savePng = async (): Promise<unknown> => {
    const png = await pngOf(puzzle);
    return png ? download(puzzle, 'png', png) : workshop.tell('This page is not allowed to draw a PNG. Save the SVG.');
  };
  return html`<p class="heading">Download</p>
    <div class="row">
      ${button('Web page', savePage, { icon: 'download' })}
      ${button('SVG', () => download(puzzle, 'svg', svgOf(puzzle)), { icon: 'download' })}
      ${button('PNG', savePng, { icon: 'download' })}
    </div>
    <p class="note">The web page is one file with the player in it. It works offline.</p>`;
}

/** The one file that the snippet needs on the setter's site. */
function playerFile(): unknown {
  const script = PLAYER_SCRIPT;
  const save = (text: string): void => saveAs('puzzle-player.js', new Blob([text], { type: 'text/javascript' }));
  return script && button('Save puzzle-player.js', () => save(script), { icon: 'download' });
}

function playerOptions(bench: Bench): TemplateResult {
  const { sharing } = bench;
  const { player } = sharing;
  const set = (name: string, value?: string): void => bench.set(sharing, { player: { ...player, [name]: value } });
  const switches = Object.entries({
    hints: 'Hints',
    conflicts: 'Show conflicts',
    timer: 'Timer',
    storage: 'Save progress',
  });
  return fold(
    'Player options',
    html`${choiceField('Theme', [['', 'Auto'], ...optionsOf(['light', 'dark'])], String(player.theme ?? ''), (theme) =>
        set('theme', theme || undefined),
      )}
      <div class="checks">
        ${switches.map(([name, label]) => checkbox(label, !player[name], (isOn) => set(name, isOn ? undefined : 'off')))}
      </div>`,
  );
}

export function sharePanel(bench: Bench, usualBase?: string | null): TemplateResult {
  const { workshop, sharing } = bench;
  const { puzzle, analysis } = workshop;
  if (!puzzle) return html`<p class="note">There is nothing to share until the clues fit together.</p>`;
  const isLink = sharing.formName === 'link';
  const usual = usualBase ? absolute(usualBase) : '';
  // A folder on the setter's disk is of no use on their site.
  const base = sharing.base ?? (usual.startsWith('file:') && !isLink ? '' : usual);
  const text = sharing.write(puzzle, isLink ? absolute(base || '.') : base);
  const isFlawed = !puzzle.hasUnknownRules && (analysis?.verdict ?? 'unique') !== 'unique';
  const warning = `This puzzle has ${analysis?.verdict === 'none' ? 'no solution' : 'several solutions'}.`;
  const baseField = inputField(
    `Folder that holds ${sharing.formName === 'script' ? 'puzzle-player.js' : 'embed.html'}`,
    base,
    (typed) => bench.set(sharing, { base: typed.trim() }),
    { placeholder: 'Beside your page' },
  );
  return html`${isFlawed ? html`<p class="warning">${warning}</p>` : nothing}
  ${choiceField('Share as', FORM_OPTIONS, sharing.formName, (name) => bench.set(sharing, { formName: name as FormName }))}
  ${text instanceof PuzzleError ? html`<p class="warning" role="status">${text.message}</p>` : textBox(bench, puzzle, text)}
  ${sharing.form.isEmbed ? baseField : nothing} ${sharing.formName === 'script' ? playerFile() : nothing}
  ${playerOptions(bench)} ${downloads(bench, puzzle)}`;
}
