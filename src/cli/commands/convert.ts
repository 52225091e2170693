import { formatNames, type Format } from '../../formats/serialize.js';
import { EXIT, choiceFlag } from '../command.js';
import { puzzleCommand } from '../puzzle-command.js';
import { asLine, write } from '../writing.js';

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
    const written = write(puzzle, format);
    return {
      exit: EXIT.yes,
      report: { status: 'converted', ...written },
      brief: asLine(written),
      text: () => written.text,
      remark: written.genre === puzzle.genre ? undefined : `Read this text back with --genre ${written.genre}.`,
    };
  },
});
