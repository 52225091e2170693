import { html, nothing, type TemplateResult } from 'lit';
import { isLocal, publishable } from '../../formats/local-addresses.js';
import { isPack } from '../../formats/pack.js';
import { pageAround, standalonePage, type Shared } from '../../formats/snippets.js';
import { PuzzleError } from '../../model/errors.js';
import type { Bench } from '../bench.js';
import { download, pngOf, svgOf } from '../downloads.js';
import { attempt } from '../draft.js';
import { playerFile, zipOf } from '../player-files.js';
import {
  EMBEDS,
  EXPORTS,
  PACK_EXPORTS,
  type Destination,
  type EmbedName,
  type ExportName,
  type Form,
} from '../sharing.js';
import { button, choiceField, inputField, type Option } from './controls.js';

type Panel = (bench: Bench, shared: Shared, base: string) => TemplateResult;

const WEB_ADDRESS = /^https?:\/\//i;
/** As in `example.com/puzzles`, which a page would take for a folder beside it. */
const BARE_DOMAIN = /^([\w-]+\.)+[a-z]{2,}(:\d+)?(\/|$)/i;

const titlesOf = (forms: Record<string, Form<never>>): Option[] =>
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
function textBox(bench: Bench, { title }: Form<never>, text: string, beside?: unknown): TemplateResult {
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

function downloadButton(bench: Bench, shared: Shared, label: string, extension: string, make: () => Blob): unknown {
  const save = (): unknown => {
    const content = attempt(make);
    return content instanceof PuzzleError ? bench.workshop.tell(content.message) : download(shared, extension, content);
  };
  return button(label, save, { icon: 'download', primary: true });
}

function embedChoice(bench: Bench, offered: Record<string, Form>, chosen: EmbedName): TemplateResult {
  const choose = (name: string): void => bench.set(bench.sharing, { embedName: name as EmbedName });
  return choiceField('Share as', titlesOf(offered), chosen, choose);
}

const toFile: Panel = (bench, shared) => {
  const page = (): Blob =>
    new Blob([standalonePage(shared, playerFile('puzzle-player.js'), bench.sharing.player)], { type: 'text/html' });
  return html`<p class="note">
      One HTML file with the ${isPack(shared) ? 'pack' : 'puzzle'} and the player. Upload it to any host, or send it: it
      also plays offline.
    </p>
    ${downloadButton(bench, shared, 'Download the page', 'html', page)}`;
};

const toSite: Panel = (bench, shared) => {
  const { sharing } = bench;
  const { script, iframe } = EMBEDS;
  const name = sharing.embedName === 'iframe' ? 'iframe' : 'script';
  const form = EMBEDS[name];
  const snippet = sharing.write(form, shared);
  if (snippet instanceof PuzzleError) return warning(snippet.message);
  const files = (): Blob =>
    zipOf({
      [form.needs]: playerFile(form.needs),
      'snippet.txt': `${snippet}\n`,
      // Not index.html, which could take the place of the site's own.
      'example.html': pageAround(shared, snippet, sharing.player),
    });
  return html`${embedChoice(bench, { script, iframe }, name)}
    <p class="note">
      Download the zip, put its ${form.needs} in the folder of your page, and paste the snippet into the page. The zip
      also has the snippet, and a page that uses it.
    </p>
    ${textBox(bench, form, snippet, downloadButton(bench, shared, 'Download zip', 'zip', files))}`;
};

function hostedText(bench: Bench, shared: Shared, base: string): TemplateResult {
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
  const text = sharing.write(form, shared, base);
  if (text instanceof PuzzleError) return warning(text.message);
  return html`<p class="note">${form.note()}</p>
    ${textBox(bench, form, text)}`;
}

const toHosted: Panel = (bench, shared, base) => {
  const { sharing } = bench;
  const setBase = (typed: string): void =>
    bench.set(sharing, { base: BARE_DOMAIN.test(typed.trim()) ? `https://${typed.trim()}` : typed.trim() });
  const label = `Folder that holds ${EMBEDS[sharing.embedName].needs}`;
  return html`${embedChoice(bench, EMBEDS, sharing.embedName)}
  ${inputField(label, base, setBase, { placeholder: 'https://example.com/puzzles/' })}
  ${hostedText(bench, shared, base)}`;
};

function exportedText<Subject extends Shared>(bench: Bench, form: Form<Subject>, subject: Subject): TemplateResult {
  const text = bench.sharing.write(form, subject);
  if (text instanceof PuzzleError) return warning(text.message);
  const { extension } = form;
  const save = extension && downloadButton(bench, subject, `Save .${extension}`, extension, () => new Blob([text]));
  return html`<p class="note">${form.note(subject)}</p>
    ${textBox(bench, form, text, save ?? nothing)}`;
}

const toProgram: Panel = (bench, shared) => {
  const { sharing, workshop } = bench;
  const choose = (name: string): void => bench.set(sharing, { exportName: name as ExportName });
  if (isPack(shared)) {
    const name = sharing.exportName === 'compact' ? 'compact' : 'json';
    return html`${choiceField('Share as', titlesOf(PACK_EXPORTS), name, choose)}
      ${exportedText(bench, PACK_EXPORTS[name], shared)}
      <p class="note">For a booklet, choose “${DESTINATIONS.file.title}”, open that page and press Print.</p>`;
  }
  const savePng = async (): Promise<unknown> => {
    const png = await pngOf(shared);
    return png ? download(shared, 'png', png) : workshop.tell('This page is not allowed to draw a PNG. Save the SVG.');
  };
  return html`${choiceField('Share as', titlesOf(EXPORTS), sharing.exportName, choose)}
    ${exportedText(bench, EXPORTS[sharing.exportName], shared)}
    <div class="fields">
      ${button('SVG', () => download(shared, 'svg', svgOf(shared)), { icon: 'download' })}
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
