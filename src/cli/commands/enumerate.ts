import { setImmediate as nextTurn } from 'node:timers/promises';
import { genreNamed } from '../../formats/whole-library.js';
import { enumerate, type EnumerateProgress } from '../../generator/enumerate.js';
import { enumerableFor, enumerableNames } from '../../genres/recipes.js';
import {
  EXIT,
  JSON_OPTION,
  OUTPUT_OPTION,
  countFlag,
  misuse,
  onlyOperand,
  textFlag,
  timeBudgetOf,
  type Command,
} from '../command.js';
import { outputTo, remark, showProgress } from '../output.js';
import { TO_OPTION, asLine, sizeFlag, targetFlag, write } from '../writing.js';

const REASONS = {
  exhausted: 'That is all of them.',
  limit: 'Stopped at --limit.',
  'timed-out': 'Out of time: there may be more.',
};

const ENUMERABLE = enumerableNames();

export const enumerateCommand: Command = {
  name: 'enumerate',
  summary: 'List every uniquely solvable puzzle of a small size, up to rotation and reflection.',
  operands: `<${ENUMERABLE.join(' | ')}>`,
  options: {
    size: { value: 'size', short: 's', help: 'a side, or rows and columns such as 2x3' },
    limit: { value: 'n', help: 'stop after n puzzles' },
    time: { value: 'seconds', help: 'stop after this long (default 60)' },
    to: TO_OPTION,
    json: JSON_OPTION,
    output: OUTPUT_OPTION,
  },
  examples: ['enumerate akari --size 2x3 --to puzzlink', 'enumerate sudoku --size 4 --limit 1000 > small.jsonl'],
  exits: { [EXIT.yes]: 'all were listed, or as many as --limit', [EXIT.undecided]: 'out of time' },

  async run(operands, flags) {
    const genre = genreNamed(onlyOperand(operands, 'a genre')).name;
    if (flags.size === undefined) throw misuse('Give the size of the board, such as --size 2x3.');
    const target = targetFlag(flags);
    let last: EnumerateProgress = { found: 0, examined: 0 };
    const puzzles = enumerate(enumerableFor(genre), {
      ...sizeFlag(flags),
      limit: countFlag(flags, 'limit', Infinity),
      timeBudget: timeBudgetOf(flags),
      onProgress(progress) {
        last = progress;
        showProgress(`${progress.found} found, ${progress.examined} examined`);
      },
    });
    const emit = outputTo(textFlag(flags, 'output'));
    for await (const puzzle of puzzles) {
      const written = write(puzzle, target);
      emit(flags.json ? JSON.stringify({ status: 'enumerated', ...written }) : asLine(written));
      // Only a turn of the event loop brings word that the reader has closed the pipe.
      await nextTurn();
    }
    const { found, examined, stopped = 'exhausted' } = last;
    if (flags.json) emit(JSON.stringify({ summary: { found, examined, stopped } }));
    remark(`${found} found. ${REASONS[stopped]}`);
    return stopped === 'timed-out' ? EXIT.undecided : EXIT.yes;
  },
};
