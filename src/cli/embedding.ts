import { fileURLToPath } from 'node:url';
import { isLocal, publishable } from '../formats/local-addresses.js';
import { embedAddress, iframeSnippet, scriptSnippet, standalonePage } from '../formats/snippets.js';
import type { Shared, SnippetOptions } from '../formats/snippets.js';
import { choiceFlag, misuse, textFlag, type Flags, type Option } from './command.js';
import { readFile } from './input.js';
import { remark } from './output.js';

const SNIPPETS = { script: scriptSnippet, iframe: iframeSnippet, link: embedAddress };

export const EMBED_FORMS = ['script', 'iframe', 'link', 'page'] as const;

export type EmbedForm = (typeof EMBED_FORMS)[number];

export const EMBED_OPTIONS: Record<string, Option> = {
  base: { value: 'url', help: 'where you host puzzle-player.js and embed.html (default: beside the page)' },
  theme: { value: 'name', help: 'auto, light or dark' },
  hints: { value: 'n', help: 'a cap on hints, or off' },
  conflicts: { value: 'off', help: 'do not show broken rules while solving' },
  timer: { value: 'off', help: 'hide the timer' },
  storage: { value: 'prefix', help: 'a prefix for the key of stored progress, or off' },
  readonly: { help: 'show the puzzle without letting it be played' },
};

export function embedFlags(flags: Flags, form: string): SnippetOptions {
  const hints = textFlag(flags, 'hints');
  if (hints !== undefined && !/^(\d+|off)$/.test(hints)) throw misuse(`--hints takes a number or off, not "${hints}".`);
  const base = textFlag(flags, 'base');
  if (base && isLocal(base) && (form === 'script' || form === 'iframe')) {
    const place = publishable(base) ? `in ${publishable(base)} on the page's own site` : 'beside the page';
    remark(`${base} works only on this computer, so the snippet looks for the player ${place}.`);
  }
  return {
    base,
    player: {
      theme: choiceFlag(flags, 'theme', ['auto', 'light', 'dark']),
      hints,
      conflicts: choiceFlag(flags, 'conflicts', ['off']),
      timer: choiceFlag(flags, 'timer', ['off']),
      storage: flags.storage,
      readonly: flags.readonly,
    },
  };
}

export async function embedding(shared: Shared, form: EmbedForm, options: SnippetOptions): Promise<string> {
  if (form !== 'page') return SNIPPETS[form](shared, options);
  const script = await readFile(fileURLToPath(new URL('puzzle-player.js', import.meta.url)));
  return standalonePage(shared, script, options.player);
}
