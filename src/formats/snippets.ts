import type { Puzzle } from '../model/puzzle.js';
import { inlinable } from './inlinable.js';
import { publishable } from './local-addresses.js';
import { isPack, writePack, type Pack } from './pack.js';
import { serialize } from './serialize.js';

/** What a snippet or a page shows. */
export type Shared = Puzzle | Pack;

/** The element's attributes, such as `{ theme: 'dark', readonly: true }`. The iframe takes them in its query. */
export type PlayerOptions = Readonly<Record<string, string | boolean | undefined>>;

export interface SnippetOptions {
  /** The address of the folder that holds puzzle-player.js and embed.html. The default is beside the page. */
  base?: string;
  player?: PlayerOptions;
}

/** In pixels. The player fits any height from 480, and this much is in view at once on a laptop and on a phone. */
const FRAME_HEIGHT = 640;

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

const titleOf = (shared: Shared): string =>
  escapeHtml(shared.meta.title || (isPack(shared) ? 'Puzzles' : shared.genreTitle));

const compactOf = (shared: Shared): string => (isPack(shared) ? writePack(shared) : serialize(shared));

function element(shared: Shared, player?: PlayerOptions): string {
  const [tag, holder] = isPack(shared) ? ['puzzle-pack', 'pack'] : ['puzzle-player', 'puzzle'];
  const attributes = [...settingsOf(player), [holder, compactOf(shared)]];
  const written = attributes.map(([name, value]) => (value ? `${name}="${escapeHtml(value)}"` : name));
  return `<${tag} ${written.join(' ')}></${tag}>`;
}

/** Snippets are for other people's browsers, so they never name this computer. */
export function scriptSnippet(shared: Shared, { base = '', player }: SnippetOptions = {}): string {
  const source = escapeHtml(fileAt(publishable(base), 'puzzle-player.js'));
  return `<script src="${source}"></script>\n${element(shared, player)}`;
}

/** The address of the iframe page with this puzzle or pack, which also serves as a link to play it. */
export function embedAddress(shared: Shared, { base, player }: SnippetOptions = {}): string {
  const query = String(new URLSearchParams(settingsOf(player)));
  return `${fileAt(base, 'embed.html')}${query && `?${query}`}#${compactOf(shared)}`;
}

export function iframeSnippet(shared: Shared, { base = '', player }: SnippetOptions = {}): string {
  const source = escapeHtml(embedAddress(shared, { base: publishable(base), player }));
  const frame = `width="100%" height="${FRAME_HEIGHT}" allow="fullscreen" style="border: 0"`;
  return `<iframe title="${titleOf(shared)}" ${frame} src="${source}"></iframe>`;
}

/** A whole page with some HTML as its body. It is light or dark as the player's theme, or else the system, says. */
export function pageAround(shared: Shared, body: string, player?: PlayerOptions): string {
  const scheme = player?.theme === 'light' || player?.theme === 'dark' ? player.theme : 'light dark';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titleOf(shared)}</title>
<link rel="icon" href="data:,">
<style>
html { color-scheme: ${scheme}; background: Canvas; }
body { max-width: 56rem; margin: 0 auto; padding: 0.5rem; font-family: system-ui, sans-serif; }
</style>
${body}
</html>`;
}

/** One HTML file that needs nothing else. `script` is the text of puzzle-player.js. */
export function standalonePage(shared: Shared, script: string, player?: PlayerOptions): string {
  return pageAround(shared, `${element(shared, player)}\n<script>${inlinable(script)}</script>`, player);
}
