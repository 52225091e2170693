import { formatNames, serialize, writeGridText, type Format } from '../../formats/serialize.js';
import { EXIT, choiceFlag } from '../command.js';
import { puzzleCommand } from '../puzzle-command.js';

export const convertCommand = puzzleCommand({
  name: 'convert',
  summary: 'Write a puzzle in another format.',
  options: { to: { value: 'format', short: 't', help: `${formatNames().join(', ')} (default compact)` } },
  examples: [
    'convert --genre akari --to puzzlink grid.txt',
    'convert --to json --output puzzle.json picture.non',
    'convert --to json links.txt > puzzles.jsonl',
  ],
  printsData: true,

  settings: (flags) => (choiceFlag(flags, 'to', formatNames()) ?? 'compact') as Format,

  examine({ puzzle }, format) {
    const { text, genre } =
      format === 'text'
        ? writeGridText(puzzle)
        : { text: serialize(puzzle, { format, progress: puzzle.progress }), genre: puzzle.genre };
    // Each line of a batch can be read back as a line of another.
    const record = format === 'json' ? JSON.parse(text) : { genre, text };
    return {
      exit: EXIT.yes,
      report: { status: 'converted', format, genre, text },
      brief: text.includes('\n') ? JSON.stringify(record) : text,
      text: () => text,
      remark: genre === puzzle.genre ? undefined : `Read this text back with --genre ${genre}.`,
    };
  },
});
