import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import type { Look } from '../../model/look.js';
import { counted, listOf, t, type Text } from '../../model/phrase.js';
import { table, type Allows } from '../../rules/values/table.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor, labelAt } from '../shared/clues.js';
import { SHADED, allConnected, noBlocks, shadingDesign } from '../shared/shading.js';
import { CLUES, describes, packedClues, ringAround } from './clues.js';

const data = record({ grid: tokenGrid(CLUES) });

const RULES =
  'Shade one connected wall that fills no 2×2 block. Clues stay unshaded. Their numbers are the lengths of the runs ' +
  'of shaded cells in the eight cells around them, in any order, with unshaded cells between the runs.';
const UNKNOWNS = 'A ? stands for any length, and on its own also for 0.';

/** For two to four numbers in a cell: their font size, and how far each stands from the middle. */
// prettier-ignore
const LAYOUTS = [
  { size: 0.48, shifts: [[-0.17, -0.17], [0.17, 0.18]] },
  { size: 0.42, shifts: [[-0.22, -0.19], [0.22, -0.19], [0, 0.22]] },
  { size: 0.38, shifts: [[0, -0.26], [-0.26, 0], [0.26, 0], [0, 0.27]] },
];

function looksOf(board: Board, cell: Position, clue: Token): Look[] {
  if (clue.length === 1) return [labelAt(board, cell, clue)];
  const [x, y] = board.centre(cell);
  const { size, shifts } = LAYOUTS[clue.length - 2];
  return shifts.map(([right, down], index) => ({
    type: 'label',
    text: clue[index],
    at: [x + right, y + down],
    size,
    bold: true,
  }));
}

const TESTS = new Map<string, Allows>();

/** The test of a clue on the part of its ring that is on the board. Clues that are alike share theirs. */
function testFor(clue: Token, isOnBoard: readonly boolean[]): Allows {
  const key = `${[...clue].sort()} ${isOnBoard}`;
  const ringOf = (values: number[]): number[] => isOnBoard.map((isOn) => (isOn && values.shift()) || 0);
  const test = TESTS.get(key) ?? ((...values) => describes(clue, ringOf(values)));
  TESTS.set(key, test);
  return test;
}

function wanted(clue: Token): Text {
  if (clue === '0') return t`no shaded cell`;
  if (clue === '?') return t`at most one run of shaded cells`;
  if (clue.length === 1) return t`one run of ${counted(Number(clue), t`shaded cell`, t`shaded cells`)}`;
  return t`separate runs of ${listOf([...clue])} shaded cells`;
}

function runsAround(board: Board, cell: Position, clue: Token): Constraint {
  const ring = ringAround(board, cell);
  const isOnBoard = ring.map((place) => place !== undefined);
  return table({
    role: 'clue',
    region: ring.filter((place) => place !== undefined),
    about: cell,
    allows: testFor(clue, isOnBoard),
    looks: looksOf(board, cell, clue),
    dims: true,
    wording() {
      const name = t`the ${[...clue].join('-')} at ${board.name(cell)}`;
      return {
        name,
        demand: t`${name} needs ${wanted(clue)} around it.`,
        because: clue === '0' ? undefined : { table: t`${name} cannot have ${wanted(clue)} otherwise` },
        impasse: t`${name} cannot have ${wanted(clue)} around it`,
      };
    },
  });
}

export const tapa: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.tapa,
  rules: RULES,
  data,
  texts: { tapa: gridText(CLUES) },
  link: gridLink(packedClues),

  design({ grid }) {
    const tokens = cellsOf(grid);
    const board = boardFor(grid, (cell) => !tokens[cell]);
    const design = shadingDesign(board, [
      ...tokens.flatMap((clue, cell) => (clue ? runsAround(board, cell, clue) : [])),
      ...noBlocks(board, SHADED),
      allConnected(board, SHADED),
    ]);
    if (tokens.some((clue) => clue.includes('?'))) design.rules = `${RULES} ${UNKNOWNS}`;
    return design;
  },
};
