import { fileURLToPath } from 'node:url';
import { isLocal, publishable } from '../../formats/local-addresses.js';
import { embedAddress, iframeSnippet, scriptSnippet, standalonePage } from '../../formats/snippets.js';
import { EXIT, choiceFlag, misuse, textFlag } from '../command.js';
import { readFile } from '../input.js';
import { remark } from '../output.js';
import { puzzleCommand } from '../puzzle-command.js';

const SNIPPETS = { script: scriptSnippet, iframe: iframeSnippet, link: embedAddress };

export const embedCommand = puzzleCommand({
  name: 'embed',
  summary: 'Print the snippet that puts a puzzle on a page, or write a page that needs nothing else.',
  options: {
    to: { value: 'form', short: 't', help: 'script, iframe, link or page (default script)' },
    base: { value: 'url', help: 'where you host puzzle-player.js and embed.html (default: beside the page)' },
    theme: { value: 'name', help: 'auto, light or dark' },
    hints: { value: 'n', help: 'a cap on hints, or off' },
    conflicts: { value: 'off', help: 'do not show broken rules while solving' },
    timer: { value: 'off', help: 'hide the timer' },
    storage: { value: 'prefix', help: 'a prefix for the key of stored progress, or off' },
    readonly: { help: 'show the puzzle without letting it be played' },
  },
  examples: [
    'embed puzzle.json',
    'embed --to iframe --base https://example.com/puzzles --theme dark puzzle.json',
    'embed --to page --output puzzle.html puzzle.json',
  ],
  takesOne: true,

  settings(flags) {
    const hints = textFlag(flags, 'hints');
    if (hints !== undefined && !/^(\d+|off)$/.test(hints))
      throw misuse(`--hints takes a number or off, not "${hints}".`);
    const form = choiceFlag(flags, 'to', ['script', 'iframe', 'link', 'page']) ?? 'script';
    const base = textFlag(flags, 'base');
    if (base && isLocal(base) && (form === 'script' || form === 'iframe')) {
      const place = publishable(base) ? `in ${publishable(base)} on the page's own site` : 'beside the page';
      remark(`${base} works only on this computer, so the snippet looks for the player ${place}.`);
    }
    return {
      form,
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
  },

  async examine({ puzzle }, { form, base, player }) {
    const text =
      form === 'page'
        ? standalonePage(puzzle, await readFile(fileURLToPath(new URL('puzzle-player.js', import.meta.url))), player)
        : SNIPPETS[form](puzzle, { base, player });
    return { exit: EXIT.yes, report: { status: 'embedded', format: form, text }, brief: text, text: () => text };
  },
});
