import { EXIT, choiceFlag } from '../command.js';
import { EMBED_FORMS, EMBED_OPTIONS, embedFlags, embedding } from '../embedding.js';
import { puzzleCommand } from '../puzzle-command.js';

export const embedCommand = puzzleCommand({
  name: 'embed',
  summary: 'Print the snippet that puts a puzzle on a page, or write a page that needs nothing else.',
  options: {
    to: { value: 'form', short: 't', help: 'script, iframe, link or page (default script)' },
    ...EMBED_OPTIONS,
  },
  examples: [
    'embed puzzle.json',
    'embed --to iframe --base https://example.com/puzzles --theme dark puzzle.json',
    'embed --to page --output puzzle.html puzzle.json',
  ],
  takesOne: true,

  settings(flags) {
    const form = choiceFlag(flags, 'to', EMBED_FORMS) ?? 'script';
    return { form, options: embedFlags(flags, form) };
  },

  async examine({ puzzle }, { form, options }) {
    const text = await embedding(puzzle, form, options);
    return { exit: EXIT.yes, report: { status: 'embedded', format: form, text }, brief: text, text: () => text };
  },
});
