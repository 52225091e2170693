/** Puzzles in the notation of sigh/Interactive-Sudoku-Solver. */

const DIAGONAL_STEPS = { 'up-left': [-1, -1], 'up-right': [-1, 1], 'down-left': [1, -1], 'down-right': [1, 1] };

/** All that a 9×9 with the usual boxes and digits may have. */
const PLAIN_FIELDS = ['grid', 'constraints', 'drawings', 'fog', 'fogTriggers', 'solution', 'otherRules', 'pinnedId'];

const name = ([row, col]) => `R${row + 1}C${col + 1}`;
const term = (...parts) => `.${parts.join('~')}`;
const over =
  (type, ...terms) =>
  ({ cells }) =>
    term(type, ...terms, ...cells.map(name));
const valued = (type, usual) => (clue) => over(type, clue.value ?? usual)(clue);
const only =
  (...digits) =>
  ({ cells }) =>
    cells.map((cell) => `.~${[name(cell), ...digits].join('_')}`).join('');

/** The line comes to no cell twice. The peer reads a closed one in another way. */
const isSimple = ({ cells }) => new Set(cells.map(name)).size === cells.length;

function diagonalFrom([row, col], [down, right]) {
  const next = [row + down, col + right];
  return next.every((index) => index >= 0 && index < 9) ? [next, ...diagonalFrom(next, [down, right])] : [];
}

/** Each gives something falsy for a form that the peer does not have. */
const CLUES = {
  cage: (clue) => !clue.repeats && valued('Cage', 0)(clue),
  arrow: (clue) => !clue.pill && over('Arrow')(clue),
  'double-arrow': over('DoubleArrow'),
  'region-sum': (clue) => !clue.wholeBoxes && isSimple(clue) && over('RegionSumLine')(clue),
  'little-killer': ({ cells, direction, value }) =>
    value && over('Sum', value)({ cells: diagonalFrom(cells[0], DIAGONAL_STEPS[direction]) }),
  zipper: over('Zipper'),
  thermometer: over('Thermo'),
  palindrome: over('Palindrome'),
  renban: over('Renban'),
  whisper: valued('Whisper', 5),
  entropic: over('Entropic'),
  modular: over('Modular', 3),
  between: over('Between'),
  lockout: valued('Lockout', 4),
  difference: (clue) => (clue.value ?? 1) === 1 && over('WhiteDot')(clue),
  ratio: (clue) => (clue.value ?? 2) === 2 && over('BlackDot')(clue),
  x: over('X'),
  v: over('V'),
  quadruple: ({ cells, digits }) =>
    cells.length === 4 && digits?.length && term('Quad', name(cells.toSorted()[0]), ...digits),
  odd: only(1, 3, 5, 7, 9),
  even: only(2, 4, 6, 8),
  'extra-region': over('AllDifferent'),
  'rising-diagonal': () => term('Diagonal', 1),
  'falling-diagonal': () => term('Diagonal', -1),
  'anti-knight': () => term('AntiKnight'),
  'anti-king': () => term('AntiKing'),
  'disjoint-groups': () => term('DisjointSets'),
};

/** Undefined unless the puzzle is a 9×9 Sudoku whose every clue the peer has. */
export function peerNotation({ clues }) {
  const { grid, constraints = [] } = clues;
  if (grid.length !== 9 || Object.keys(clues).some((field) => !PLAIN_FIELDS.includes(field))) return undefined;
  if (constraints.length === 0) return grid.flatMap((row) => row.map((digit) => digit || '.')).join('');
  const givens = grid.flatMap((line, row) =>
    line.flatMap((digit, col) => (digit ? only(digit)({ cells: [[row, col]] }) : [])),
  );
  const terms = constraints.map((clue) => CLUES[clue.type]?.(clue));
  return terms.every(Boolean) ? [...givens, ...terms].join('') : undefined;
}
