import { blankValues, UNDECIDED } from '../../src/model/marks.ts';

/** Every solution of a small design, by trying each value in turn and asking nothing but the rules' checkers. */
export function referenceSolutions({ board, constraints }, limit = Infinity) {
  const values = blankValues(board);
  const holds = (constraint) => constraint.rule.check(constraint, values).length === 0;
  const readingOrder = (a, b) => board.centre(a)[1] - board.centre(b)[1] || board.centre(a)[0] - board.centre(b)[0];
  const open = board.floor().sort(readingOrder);
  const readers = open.map((position) => constraints.filter(({ region }) => region.includes(position)));
  const solutions = [];

  function fill(index) {
    if (index === open.length) {
      if (constraints.every(holds)) solutions.push(values.slice());
      return;
    }
    const position = open[index];
    for (let value = board.lowest[position]; value <= board.highest[position] && solutions.length < limit; value++) {
      values[position] = value;
      if (readers[index].every(holds)) fill(index + 1);
    }
    values[position] = UNDECIDED;
  }

  fill(0);
  return solutions;
}
