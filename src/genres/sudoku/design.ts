import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import type { Constraint } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import type { FogBound } from '../../model/fog.js';
import { checkLimit } from '../../model/limits.js';
import type { Drawing } from '../../model/look.js';
import { UNDECIDED, blankValues, type Values } from '../../model/marks.js';
import { say, t } from '../../model/phrase.js';
import type { Design, Fog } from '../../model/puzzle.js';
import { noRepeats } from '../../rules/digits/distinct.js';
import { impliedSums } from '../../rules/sums/implied-sums.js';
import { impliedTallies } from '../../rules/sums/implied-tallies.js';
import { givenAt } from '../../rules/values/given.js';
import { house, unknownDigits } from '../shared/houses.js';
import { positionsOf, type Cell } from '../../codecs/cells.js';
import type { SudokuClues } from './data.js';
import { toDrawing } from '../shared/drawings.js';
import { HOLE, HOUSE_KINDS, layoutOf, type Layout } from './layout.js';
import { keepingOldDigits } from './progress.js';
import { clueReport } from './report.js';
import { rulesText } from './rules-text.js';
import { sitesOf } from './site.js';
import type { Site } from './variants/variant.js';
import { VARIANTS } from './variants/index.js';

const MAX_CONSTRAINTS = 30_000;

const NO_IMAGE = t`this puzzle has a background image, which is not shown. It may hold clues.`;

function valuesOf({ board, digits }: Layout, grid: TokenGrid, where: string): Values {
  if (grid.length !== board.rows || grid[0].length !== board.cols)
    throw invalid('The solution is not the size of the grid.');
  const values = blankValues(board);
  cellsOf(grid).forEach((token, cell) => {
    if (token === '' || token === HOLE || token === '?') return;
    if (board.isFloor(cell) && digits.includes(Number(token))) return void (values[cell] = Number(token));
    const reason = board.isFloor(cell) ? `the digits run from ${digits[0]} to ${digits.at(-1)}` : 'it is in no grid';
    throw invalid(`${say(board.name(cell))} holds ${token}${where}, but ${reason}.`);
  });
  return values;
}

/** The embedded answer, with the givens filled in. */
function solutionOf(layout: Layout, grid: TokenGrid, start: Values): Values {
  return valuesOf(layout, grid, ' in the solution').map((value, cell) => {
    if (value === UNDECIDED) return start[cell];
    if (start[cell] === UNDECIDED || start[cell] === value) return value;
    throw invalid(`The solution differs from the given at ${say(layout.board.name(cell))}.`);
  });
}

/** The constraints of one house or one clue. `family` is the kind of house or the type of clue. */
interface Demand {
  family: string;
  constraints: (Constraint & FogBound)[];
  site?: Site;
}

function demandsOf(layout: Layout, sites: readonly Site[]): Demand[] {
  const demands: Demand[] = HOUSE_KINDS.map((family) => ({
    family,
    constraints: layout[family].map(({ region, name }) => house({ region, name, letters: layout.letters })),
  }));
  let count = 0;
  for (const site of sites) {
    const { type, pill = [], copy = [] } = site.clue;
    const constraints: Demand['constraints'] = VARIANTS[type].constraints(site);
    checkLimit((count += constraints.length), MAX_CONSTRAINTS, 'demands by its constraints');
    const drawnOn = [...site.region, ...site.place([...pill, ...copy])];
    for (const constraint of constraints) {
      if (VARIANTS[type].picks !== 'grid') constraint.clueCells = drawnOn;
      // A negative constraint tells that there is no dot.
      else if (constraint.rule !== noRepeats) constraint.clueCells = constraint.region;
    }
    demands.push({ family: type, constraints, site });
  }
  return demands;
}

/**
 * The families that are not checked. An embedded answer that breaks one clue rules out its whole family, as checking
 * only the rest would tell the solver which clues are the odd ones.
 */
function uncheckedFamilies(
  { drawnOnly }: SudokuClues,
  layout: Layout,
  demands: Demand[],
  solution?: Values,
): Set<string> {
  const unchecked = new Set(drawnOnly);
  const isHouse = (kind: 'rows' | 'columns'): boolean =>
    !unchecked.has(kind) && layout[kind].every(({ region }) => region.length === layout.digits.length);
  for (const { family, constraints, site } of demands) {
    const lacksHouses = site && VARIANTS[family].needsHouses && !(isHouse('rows') && isHouse('columns'));
    const isBroken =
      solution && constraints.some((constraint) => constraint.rule.check(constraint, solution).length > 0);
    if (lacksHouses || isBroken) unchecked.add(family);
  }
  return unchecked;
}

/**
 * Gives a clue its looks. A cage or an outside clue carries them on its constraint, so that they can show when it is
 * broken or finished. The others get a drawing.
 */
function dress({ family, site, constraints: [first] }: Demand, isChecked: boolean): Drawing[] {
  const looks = site && !site.clue.hidden && !site.clue.readFrom && VARIANTS[family].looks?.(site);
  if (!looks) return [];
  const isOutside = VARIANTS[family].picks === 'outside';
  const isCarried = isChecked && first && (isOutside || family === 'cage');
  if (!isCarried) return [{ region: site.region, looks }];
  Object.assign(first, { looks, dims: isOutside });
  return [];
}

function fogOf({ board }: Layout, { fog, fogTriggers }: SudokuClues): Fog | undefined {
  const place = (cells: Cell[]): Region => positionsOf(board, cells, 'the fog');
  const triggers = fogTriggers?.map(({ cells, clears }) => ({ cells: place(cells), clears: place(clears) }));
  return fog || triggers ? { clearAtStart: place(fog ?? []), triggers } : undefined;
}

export function design(clues: SudokuClues): Design {
  const layout = layoutOf(clues);
  const { board } = layout;
  const start = valuesOf(layout, clues.grid, '');
  const solution = clues.solution && solutionOf(layout, clues.solution, start);
  const sites = sitesOf(layout, clues.constraints ?? []);
  const demands = demandsOf(layout, sites);
  const unchecked = uncheckedFamilies(clues, layout, demands, solution);

  const givens = board.floor('cells').filter((cell) => start[cell] !== UNDECIDED);
  const checked = demands.filter(({ family }) => !unchecked.has(family));
  const constraints = [
    ...givens.map((cell) => givenAt(board, cell, start[cell])),
    ...checked.flatMap((demand) => demand.constraints),
  ];
  const drawings: Drawing[] = [
    ...layout.boxes.map(({ region }): Drawing => ({ region, looks: [{ type: 'border' }] })),
    ...demands.flatMap((demand) => dress(demand, !unchecked.has(demand.family))),
    ...(clues.drawings ?? []).map((drawn) => toDrawing(board, drawn)),
    ...unknownDigits(clues.grid),
  ];
  // Shading goes beneath the lines.
  const depth = ({ looks }: Drawing): number => (looks?.[0]?.type === 'fill' ? 0 : 1);
  drawings.sort((a, b) => depth(a) - depth(b));

  const hasUnknownRules = clues.otherRules === 'yes' || unchecked.size > 0 || !!solution?.includes(UNDECIDED);
  const byRules = hasUnknownRules || clues.otherRules ? 'partial' : 'rules';
  return {
    board,
    constraints,
    implied:
      sites.length > 0 ? () => [...impliedSums(board, constraints), ...impliedTallies(board, constraints)] : undefined,
    drawings,
    pens: [{ type: 'digits', symbols: layout.letters }],
    rules: rulesText(clues, layout, sites, unchecked),
    solution,
    verified: solution ? 'solution' : byRules,
    hasUnknownRules,
    fog: fogOf(layout, clues),
    isReread: !!clues.pinnedId,
    portable: clues.pinnedId ? keepingOldDigits(layout, start) : undefined,
    caveats: clues.lacksImage ? [NO_IMAGE] : undefined,
    clueReport: () => clueReport(sites, clues.drawings ?? [], unchecked),
  };
}
