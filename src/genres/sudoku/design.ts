import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import type { Constraint } from '../../model/constraint.js';
import { PuzzleError } from '../../model/errors.js';
import type { Drawing } from '../../model/look.js';
import { UNDECIDED, blankValues, type Values } from '../../model/marks.js';
import { say } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { impliedSums } from '../../rules/shared/implied-sums.js';
import { givenAt } from '../shared/clues.js';
import { house } from '../shared/houses.js';
import { invalid, positionsOf } from './cells.js';
import type { SudokuClues } from './data.js';
import { toDrawing } from './drawings.js';
import { HOLE, HOUSE_KINDS, layoutOf, type Layout } from './layout.js';
import { rulesText } from './rules-text.js';
import { siteOf } from './site.js';
import { VARIANTS } from './variants/index.js';
import type { Clue } from './variants/variant.js';

const MAX_CLUE_CELLS = 625;
const MAX_CONSTRAINTS = 100_000;

function valuesOf({ board, digits }: Layout, grid: TokenGrid, where: string): Values {
  if (grid.length !== board.rows || grid[0].length !== board.cols)
    throw invalid('The solution is not the size of the grid.');
  const values = blankValues(board);
  cellsOf(grid).forEach((token, cell) => {
    if (token === '' || token === HOLE) return;
    if (board.isFloor(cell) && digits.includes(Number(token))) return void (values[cell] = Number(token));
    const reason = board.isFloor(cell) ? `the digits run from ${digits[0]} to ${digits.at(-1)}` : 'it is in no grid';
    throw invalid(`${say(board.name(cell))} holds ${token}${where}, but ${reason}.`);
  });
  return values;
}

/** In the order of the variants, with each whole-grid switch once. */
function inOrder(clues: readonly Clue[]): Clue[] {
  if (clues.some(({ cells, pill, copy }) => [cells, pill, copy].some((list = []) => list.length > MAX_CLUE_CELLS))) {
    throw new PuzzleError('too-large', `A constraint has more than ${MAX_CLUE_CELLS} cells.`);
  }
  return Object.entries(VARIANTS).flatMap(([type, { picks }]) =>
    clues.filter((clue) => clue.type === type).slice(0, picks === 'grid' ? 1 : undefined),
  );
}

export function design(clues: SudokuClues): Design {
  const layout = layoutOf(clues);
  const { board } = layout;
  const start = valuesOf(layout, clues.grid, '');
  const solution = clues.solution && valuesOf(layout, clues.solution, ' in the solution');
  const givens = board.floor('cells').filter((cell) => start[cell] !== UNDECIDED);
  for (const cell of givens) {
    if (solution?.[cell] === UNDECIDED) solution[cell] = start[cell];
    if (solution && solution[cell] !== start[cell]) {
      throw invalid(`The solution differs from the given at ${say(board.name(cell))}.`);
    }
  }

  /** The constraints of each kind of house and each type of clue. */
  const families = new Map<string, Constraint[]>(
    HOUSE_KINDS.map((kind) => [kind, layout[kind].map((line) => house(line))]),
  );
  const drawings: Drawing[] = layout.boxes.map(({ region }) => ({ region, looks: [{ type: 'border' }] }));
  const ordered = inOrder(clues.constraints ?? []);
  let constraintCount = 0;
  const sites = ordered.map((clue) => {
    const site = siteOf(layout, clue, ordered);
    const variant = VARIANTS[clue.type];
    const made = variant.constraints(site);
    if ((constraintCount += made.length + site.region.length) > MAX_CONSTRAINTS) {
      throw new PuzzleError('too-large', `The constraints make more than ${MAX_CONSTRAINTS} demands between them.`);
    }
    const family = families.get(clue.type) ?? [];
    families.set(clue.type, family);
    for (const constraint of made) family.push(constraint);
    if (variant.looks && !clue.hidden) drawings.push({ region: site.region, looks: variant.looks(site) });
    return site;
  });

  // A whole family goes, as checking only the clues that the answer obeys would tell the solver which those are.
  const drawnOnly = new Set(clues.drawnOnly);
  for (const [name, family] of families) {
    const lacksHouses = VARIANTS[name]?.needsHouses && (drawnOnly.has('rows') || drawnOnly.has('columns'));
    const isBroken = solution && family.some((constraint) => constraint.rule.check(constraint, solution).length > 0);
    if (lacksHouses || isBroken) drawnOnly.add(name);
  }
  const constraints = [
    ...givens.map((cell) => givenAt(board, cell, start[cell])),
    ...[...families].flatMap(([name, family]) => (drawnOnly.has(name) ? [] : family)),
  ];
  const hasUnknownRules = clues.otherRules === 'yes' || drawnOnly.size > 0 || solution?.includes(UNDECIDED);
  const decorations = (clues.drawings ?? []).map((drawn) => toDrawing(board, drawn));
  return {
    board,
    constraints,
    implied: () => impliedSums(board, constraints),
    drawings: [...decorations, ...drawings],
    pens: [{ type: 'digits' }],
    rules: rulesText(clues, layout, sites, drawnOnly),
    solution,
    verified: solution ? 'solution' : hasUnknownRules || clues.otherRules ? 'partial' : 'rules',
    hasUnknownRules,
    fog: clues.fog && { clearAtStart: positionsOf(board, clues.fog, 'The fog') },
  };
}
