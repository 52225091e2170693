import type { Puzzle } from '../model/puzzle.js';
import { serialize } from './serialize.js';

/** The element's attributes, such as `{ theme: 'dark', readonly: true }`. The iframe takes them in its query. */
export type PlayerOptions = Readonly<Record<string, string | boolean | undefined>>;

export interface SnippetOptions {
  /** The address of the folder that holds puzzle-player.js and embed.html. The default is beside the page. */
  base?: string;
  player?: PlayerOptions;
}

/** Room for the title and the controls, and the height of a cell, in pixels. */
const FRAME = { chrome: 320, cell: 44, tallest: 960 };

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => (character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`));
}

function settingsOf(player: PlayerOptions = {}): [string, string][] {
  return Object.entries(player).flatMap(([name, value]): [string, string][] =>
    value === undefined || value === false ? [] : [[name, value === true ? '' : value]],
  );
}

function fileAt(base = '', file: string): string {
  return base === '' || base.endsWith('/') ? base + file : `${base}/${file}`;
}

const titleOf = (puzzle: Puzzle): string => escapeHtml(puzzle.meta.title ?? puzzle.genreTitle);

function element(puzzle: Puzzle, player?: PlayerOptions): string {
  const attributes = [...settingsOf(player), ['puzzle', serialize(puzzle)]];
  const written = attributes.map(([name, value]) => (value ? `${name}="${escapeHtml(value)}"` : name));
  return `<puzzle-player ${written.join(' ')}></puzzle-player>`;
}

export function scriptSnippet(puzzle: Puzzle, { base, player }: SnippetOptions = {}): string {
  return `<script src="${escapeHtml(fileAt(base, 'puzzle-player.js'))}"></script>\n${element(puzzle, player)}`;
}

/** The address of the iframe page with this puzzle, which also serves as a link to play it. */
export function embedAddress(puzzle: Puzzle, { base, player }: SnippetOptions = {}): string {
  const query = String(new URLSearchParams(settingsOf(player)));
  return `${fileAt(base, 'embed.html')}${query && `?${query}`}#${serialize(puzzle)}`;
}

export function iframeSnippet(puzzle: Puzzle, options?: SnippetOptions): string {
  const height = Math.min(FRAME.chrome + FRAME.cell * puzzle.rows, FRAME.tallest);
  const source = escapeHtml(embedAddress(puzzle, options));
  return `<iframe title="${titleOf(puzzle)}" width="100%" height="${height}" style="border: 0" src="${source}"></iframe>`;
}

/** A script that can stand inside a `<script>` element. The escapes mean the same in strings and regular expressions. */
export function inlinable(script: string): string {
  // The source map does not come along.
  return script
    .replace(/^\/\/# sourceMappingURL=.*\n?/m, '')
    .replace(/<\/(script)/gi, '<\\/$1')
    .replaceAll('<!--', '<!\\x2d-');
}

/** One HTML file that needs nothing else. `script` is the text of puzzle-player.js. */
export function standalonePage(puzzle: Puzzle, script: string, player?: PlayerOptions): string {
  const scheme = player?.theme === 'light' || player?.theme === 'dark' ? player.theme : 'light dark';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${scheme}">
<title>${titleOf(puzzle)}</title>
<style>body { max-width: 56rem; margin: 0 auto; padding: 1rem; font-family: system-ui, sans-serif; }</style>
${element(puzzle, player)}
<script>${inlinable(script)}</script>
</html>`;
}
