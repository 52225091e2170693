import { pictureToNonogram, type PictureNonogram, type PictureResult } from '../../genres/nonogram/picture/index.js';
import type { Solvability } from '../../genres/nonogram/picture/mending.js';
import { MEASURES } from '../../genres/nonogram/picture/shades.js';
import { MAX_COLOURS } from '../../genres/nonogram/picture/tracing.js';
import { cellName } from '../../model/coord.js';
import { PuzzleError } from '../../model/errors.js';
import { MAX_SIDE } from '../../model/limits.js';
import { EXIT, JSON_OPTION, OUTPUT_OPTION, TIME_OPTION, type Command, type ExitCode } from '../command.js';
import { choiceFlag, countFlag, onlyOperand, shareFlag, textFlag, timeBudgetOf } from '../command.js';
import { decodeImage } from '../image.js';
import { readBytes } from '../input.js';
import { outputTo, paragraphs, remark, showProgress } from '../output.js';
import { drawBoard, headingOf } from '../terminal/board.js';
import { colourLetter } from '../terminal/clues.js';
import { TO_OPTION, targetFlag, write } from '../writing.js';

const VERDICTS: Record<Solvability, { exit: ExitCode; words: string }> = {
  'line-logic': { exit: EXIT.yes, words: 'Line logic alone solves it.' },
  unique: { exit: EXIT.yes, words: 'It has one solution, but line logic alone does not find it.' },
  several: { exit: EXIT.no, words: 'It has several solutions.' },
  unknown: { exit: EXIT.undecided, words: 'Line logic does not solve it, and it is too hard to prove unique.' },
};

function changesIn({ changes, puzzle }: NonNullable<PictureResult['mended']>): string {
  const isColoured = puzzle.board.highest[0] > 1;
  const paintOf = (value: number): string => (isColoured ? `colour ${colourLetter(value)}` : 'shaded');
  return changes.map(({ at, to }) => `${cellName(at.row, at.col)} ${to === 0 ? 'empty' : paintOf(to)}`).join(', ');
}

function account({ puzzle, picture, solvability }: PictureNonogram, note?: string): string {
  return paragraphs(headingOf(puzzle), drawBoard(puzzle, { cells: picture }), VERDICTS[solvability].words, note);
}

export const pictureCommand: Command = {
  name: 'picture',
  summary: 'Turn a PNG or JPEG into a nonogram, and offer the few changes that make it unique.',
  operands: '<file>',
  options: {
    rows: { value: 'n', help: 'the height; by default pixel art keeps its size, and other pictures fit 25×25' },
    cols: { value: 'n', help: 'the width; with only one of the two, the other follows the picture' },
    colours: { value: 'n', help: `reduce it to at most n colours, up to ${MAX_COLOURS} (default: black and white)` },
    by: { value: 'measure', help: `shade cells by ${MEASURES.join(' or ')} (default: alpha for a cut-out shape)` },
    threshold: {
      value: 'share',
      help: 'how dark or opaque a shaded cell is, from 0 to 1 (default: to suit the picture)',
    },
    invert: { help: 'shade the light or clear parts' },
    'no-crop': { help: 'keep the margins' },
    mend: { help: 'make the offered changes' },
    'line-logic': { help: 'offer changes until line logic alone solves it' },
    title: { value: 'text', help: "the puzzle's title" },
    to: TO_OPTION,
    time: TIME_OPTION,
    json: JSON_OPTION,
    output: OUTPUT_OPTION,
  },
  examples: ['picture cat.png --cols 20 --mend --output cat.json', 'picture logo.jpg --colours 3 --to non'],
  exits: {
    [EXIT.yes]: 'the nonogram has one solution',
    [EXIT.no]: 'it has several',
    [EXIT.undecided]: 'out of time, or too hard to tell',
  },

  async run(operands, flags) {
    const target = targetFlag(flags);
    const [rows, cols] = ['rows', 'cols'].map((name) => countFlag(flags, name, 0, 1, MAX_SIDE) || undefined);
    const result = await pictureToNonogram(decodeImage(await readBytes(onlyOperand(operands, 'a PNG or JPEG file'))), {
      rows,
      cols,
      colours: countFlag(flags, 'colours', 1, 1, MAX_COLOURS),
      by: choiceFlag(flags, 'by', MEASURES),
      threshold: shareFlag(flags, 'threshold'),
      invert: !!flags.invert,
      crop: !flags['no-crop'],
      goal: flags['line-logic'] ? 'line-logic' : 'unique',
      timeBudget: timeBudgetOf(flags),
      onProgress: ({ stage, elapsed }) => showProgress(`${Math.round(elapsed / 1000)} s: ${stage}`),
    });
    const { mended } = result;
    const meetsGoal = result.solvability === 'line-logic' || (result.solvability === 'unique' && !flags['line-logic']);
    const tooSlow =
      meetsGoal || mended ? undefined : 'No changes that mend it were found in time. Try a smaller size, or --time.';
    if (flags.mend && tooSlow) throw new PuzzleError('timed-out', tooSlow);

    const chosen = (flags.mend && mended) || result;
    const written = write({ ...chosen.puzzle, meta: { title: textFlag(flags, 'title') } }, target);
    const report = { status: chosen.solvability, ...written, picture: chosen.picture, changes: mended?.changes ?? [] };
    outputTo(textFlag(flags, 'output'))(flags.json ? JSON.stringify(report) : written.text);
    const offer = mended && `${flags.mend ? 'Changed' : '--mend makes these changes'}: ${changesIn(mended)}.`;
    if (!flags.json) remark(account(chosen, offer ?? tooSlow));
    return VERDICTS[chosen.solvability].exit;
  },
};
