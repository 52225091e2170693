import { html, nothing, type TemplateResult } from 'lit';
import { isLocal, publishable } from '../../formats/local-addresses.js';
import { pageAround, standalonePage } from '../../formats/snippets.js';
import { PuzzleError } from '../../model/errors.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { Bench } from '../bench.js';
import { download, pngOf, svgOf } from '../downloads.js';
import { attempt } from '../draft.js';
import { playerFile, zipOf } from '../player-files.js';
import { EMBEDS, EXPORTS, type Destination, type EmbedName, type ExportName, type Form } from '../sharing.js';
import { button, choiceField, inputField, type Option } from './controls.js';

type Panel = (bench: Bench, puzzle: Puzzle, base: string) => TemplateResult;

const WEB_ADDRESS = /^https?:\/\//i;
/** As in `example.com/puzzles`, which a page would take for a folder beside it. */
const BARE_DOMAIN = /^([\w-]+\.)+[a-z]{2,}(:\d+)?(\/|$)/i;

const titlesOf = (forms: Record<string, Form>): Option[] =>
  Object.entries(forms).map(([name, { title }]) => [name, title]);

const warning = (text: string): TemplateResult => html`<p class="warning" role="status">${text}</p>`;

/** The element's `base`, as an address that holds wherever it is pasted. While the editor runs locally, it has none. */
export function usualBaseOf(given?: string | null): string {
  if (!given) return '';
  const whole = URL.canParse(given, document.baseURI) ? new URL(given, document.baseURI).href : given;
  return isLocal(whole) ? publishable(given).replace(/^\.\/?$/, '') : whole;
}

async function copy(bench: Bench, text: string, box: HTMLTextAreaElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages without HTTPS, and frames, have only the old way.
    box.select();
    if (!document.execCommand('copy')) {
      return void bench.workshop.tell('The text is selected: press Ctrl+C to copy it.');
    }
  }
  bench.set(bench.sharing, { copied: text });
}

/** The text with its Copy button, and `beside` that another. */
function textBox(bench: Bench, { title }: Form, text: string, beside?: unknown): TemplateResult {
  const isCopied = bench.sharing.copied === text;
  const copyText = ({ currentTarget }: Event): unknown =>
    copy(bench, text, (currentTarget as Element).closest('.stack')?.querySelector('textarea') as HTMLTextAreaElement);
  return html`<div class="stack">
    <textarea class="code" rows="3" readonly aria-label=${title} .value=${text}></textarea>
    <div class="fields">
      ${beside}
      ${button(isCopied ? 'Copied' : 'Copy', copyText, { primary: true, icon: isCopied ? 'tick' : undefined })}
    </div>
  </div>`;
}

function downloadButton(bench: Bench, puzzle: Puzzle, label: string, extension: string, make: () => Blob): unknown {
  const save = (): unknown => {
    const content = attempt(make);
    return content instanceof PuzzleError ? bench.workshop.tell(content.message) : download(puzzle, extension, content);
  };
  return button(label, save, { icon: 'download', primary: true });
}

function embedChoice(bench: Bench, offered: Record<string, Form>, chosen: EmbedName): TemplateResult {
  const choose = (name: string): void => bench.set(bench.sharing, { embedName: name as EmbedName });
  return choiceField('Share as', titlesOf(offered), chosen, choose);
}

const toFile: Panel = (bench, puzzle) => {
  const page = (): Blob =>
    new Blob([standalonePage(puzzle, playerFile('puzzle-player.js'), bench.sharing.player)], { type: 'text/html' });
  return html`<p class="note">
      One HTML file with the puzzle and the player. Upload it to any host, or send it: it also plays offline.
    </p>
    ${downloadButton(bench, puzzle, 'Download the page', 'html', page)}`;
};

const toSite: Panel = (bench, puzzle) => {
  const { sharing } = bench;
  const { script, iframe } = EMBEDS;
  const name = sharing.embedName === 'iframe' ? 'iframe' : 'script';
  const form = EMBEDS[name];
  const snippet = sharing.write(form, puzzle);
  if (snippet instanceof PuzzleError) return warning(snippet.message);
  const files = (): Blob =>
    zipOf({
      [form.needs]: playerFile(form.needs),
      'snippet.txt': `${snippet}\n`,
      // Not index.html, which could take the place of the site's own.
      'example.html': pageAround(puzzle, snippet, sharing.player),
    });
  return html`${embedChoice(bench, { script, iframe }, name)}
    <p class="note">
      Download the zip, put its ${form.needs} in the folder of your page, and paste the snippet into the page. The zip
      also has the snippet, and a page that uses it.
    </p>
    ${textBox(bench, form, snippet, downloadButton(bench, puzzle, 'Download zip', 'zip', files))}`;
};

function hostedText(bench: Bench, puzzle: Puzzle, base: string): TemplateResult {
  const { sharing } = bench;
  const form = EMBEDS[sharing.embedName];
  if (!base)
    return html`<p class="note">
      Give the folder’s address. If there is none yet, choose “${DESTINATIONS.site.title}”.
    </p>`;
  if (isLocal(base)) return warning('That address works only on this computer. Give the one that visitors can reach.');
  if (sharing.embedName === 'link' && !WEB_ADDRESS.test(base)) {
    return warning('A link needs the folder’s whole address, from https://.');
  }
  const text = sharing.write(form, puzzle, base);
  if (text instanceof PuzzleError) return warning(text.message);
  return html`<p class="note">${form.note()}</p>
    ${textBox(bench, form, text)}`;
}

const toHosted: Panel = (bench, puzzle, base) => {
  const { sharing } = bench;
  const setBase = (typed: string): void =>
    bench.set(sharing, { base: BARE_DOMAIN.test(typed.trim()) ? `https://${typed.trim()}` : typed.trim() });
  const label = `Folder that holds ${EMBEDS[sharing.embedName].needs}`;
  return html`${embedChoice(bench, EMBEDS, sharing.embedName)}
  ${inputField(label, base, setBase, { placeholder: 'https://example.com/puzzles/' })}
  ${hostedText(bench, puzzle, base)}`;
};

function exportedText(bench: Bench, puzzle: Puzzle): TemplateResult {
  const form: Form = EXPORTS[bench.sharing.exportName];
  const text = bench.sharing.write(form, puzzle);
  if (text instanceof PuzzleError) return warning(text.message);
  const { extension } = form;
  const save = extension && downloadButton(bench, puzzle, `Save .${extension}`, extension, () => new Blob([text]));
  return html`<p class="note">${form.note(puzzle)}</p>
    ${textBox(bench, form, text, save ?? nothing)}`;
}

const toProgram: Panel = (bench, puzzle) => {
  const { sharing, workshop } = bench;
  const choose = (name: string): void => bench.set(sharing, { exportName: name as ExportName });
  const savePng = async (): Promise<unknown> => {
    const png = await pngOf(puzzle);
    return png ? download(puzzle, 'png', png) : workshop.tell('This page is not allowed to draw a PNG. Save the SVG.');
  };
  return html`${choiceField('Share as', titlesOf(EXPORTS), sharing.exportName, choose)} ${exportedText(bench, puzzle)}
    <div class="fields">
      ${button('SVG', () => download(puzzle, 'svg', svgOf(puzzle)), { icon: 'download' })}
      ${button('PNG', savePng, { icon: 'download' })}
    </div>`;
};

/** The answers to "Where is it going?", and what works there. */
export const DESTINATIONS: Record<Destination, { title: string; panel: Panel }> = {
  file: { title: 'A page of its own, in one file', panel: toFile },
  site: { title: 'A page of my site', panel: toSite },
  hosted: { title: 'A page that can use a hosted player', panel: toHosted },
  program: { title: 'Another program, or print', panel: toProgram },
};
