import { parse, solve } from '../../../src/engine.ts';
import { toValues } from '../../../src/model/marks.ts';
import { click, drag, keys, swipe, tap } from './driver.js';

/** What a person would have to mark to solve a puzzle, known only from its pens and its solution. */
export async function workOf(source) {
  const puzzle = parse(source);
  const { board, start, pens, blanksAreZero } = puzzle;
  const [solution] = (await solve(puzzle, { limit: 1 })).solutions;
  const values = toValues(board, start, solution);
  const needed = (position) => start[position] === -1 && (values[position] > 0 || !blanksAreZero);
  const pen = (type) => pens.find((each) => each.type === type && !each.notesOnly);
  const lines = pen('lines');
  const runs = lines?.spans ?? board.floor('edgesH', 'edgesV').map((edge) => [edge]);
  const nodesOf = (edge) => (lines.route === 'along' ? board.endsOf(edge) : board.cellsBeside(edge));
  return {
    board,
    digits: pen('digits'),
    paint: pen('paint'),
    lines,
    cells: board
      .floor('cells')
      .filter(needed)
      .map((cell) => ({ cell, value: values[cell] })),
    segments: runs
      .filter(([edge]) => needed(edge))
      .map((run) => {
        const nodes = run.flatMap(nodesOf);
        return { from: Math.min(...nodes), to: Math.max(...nodes), value: values[run[0]] };
      }),
  };
}

/** Joins single lines into paths, as a hand would draw them. A double line is drawn twice. */
function pathsOf({ segments, lines }) {
  if (lines?.spans) return segments.flatMap(({ from, to, value }) => Array(value).fill([from, to]));
  const left = new Set(segments);
  const paths = [];
  for (const { from } of left) {
    const path = [from];
    const onward = () => [...left].find((segment) => [segment.from, segment.to].includes(path.at(-1)));
    for (let segment; (segment = onward()); left.delete(segment)) path.push(segment.from + segment.to - path.at(-1));
    paths.push(path);
  }
  return paths;
}

const typed = (value) => keys(...String(value));

/** A point between the middle of a cell and one of its corners, counted clockwise from the top left. */
function towardsCorner({ board }, screen, cell, corner) {
  const [above, , below] = board.edgesAround(cell);
  const [from, to] = [cell, [...board.endsOf(above), ...board.endsOf(below).reverse()][corner]].map(screen.at);
  return from.map((part, axis) => (part + to[axis]) / 2);
}

/** `screen.at(position)` and `screen.button(index)` give points in the viewport, the latter on the pad. */
function byPointer(work, screen, { press, stroke, enter, mark }) {
  const { cells, digits, paint } = work;
  const actions = [];
  let brush = 0;
  for (const { cell, value } of cells.toSorted((a, b) => a.value - b.value)) {
    const index = paint?.marks.findIndex((style) => style.value === value);
    if (paint?.palette && index !== brush) actions.push(...press(screen.button((brush = index))));
    if (digits) actions.push(...press(screen.at(cell)), ...enter(value));
    else if (paint.turnsAt) actions.push(...Array.from({ length: value }, () => press(screen.at(cell))).flat());
    else if (paint.byCorner) actions.push(...press(towardsCorner(work, screen, cell, index)));
    else actions.push(...mark(screen.at(cell), paint.palette ? 0 : index));
  }
  return [...actions, ...pathsOf(work).flatMap((path) => stroke(path.map(screen.at)))];
}

export function byMouse(work, screen) {
  const mark = (point, index) => click(point, { button: index === 0 ? 'left' : 'right' });
  return byPointer(work, screen, { press: click, stroke: drag, enter: typed, mark });
}

export function byTouch(work, screen) {
  const lowest = work.cells.some(({ cell }) => work.board.lowest[cell] === 0) ? 0 : 1;
  // The numbers of a path are spelt on a pad of 1 to 9 and 0.
  const buttonsFor = (value) =>
    work.digits.along ? [...String(value)].map((digit) => (+digit + 9) % 10) : [value - lowest];
  const enter = (value) => buttonsFor(value).flatMap((index) => tap(screen.button(index)));
  const mark = (point, index) => Array.from({ length: index + 1 }, () => tap(point)).flat();
  return byPointer(work, screen, { press: tap, stroke: swipe, enter, mark });
}

/** From the top left. It goes left and up first, which keeps clear of the holes of a staircase. */
export function byKeyboard(work) {
  const { board, cells, lines } = work;
  let cursor = { row: 0, col: 0 };
  const repeated = (key, times) => Array(Math.max(0, times)).fill(key);
  const arrows = (from, to) => [
    ...repeated('ArrowLeft', from.col - to.col),
    ...repeated('ArrowUp', from.row - to.row),
    ...repeated('ArrowDown', to.row - from.row),
    ...repeated('ArrowRight', to.col - from.col),
  ];
  const goTo = (position) => arrows(cursor, (cursor = board.coord(position)));
  const draw = ([first, ...rest]) => [
    ...goTo(first),
    ...rest.map((node) => `Shift+${lines.spans ? arrows(cursor, board.coord(node))[0] : goTo(node)[0]}`),
  ];
  return [
    ...cells.flatMap(({ cell, value }) => [...keys(...goTo(cell)), ...typed(value)]),
    ...pathsOf(work).flatMap((path) => keys(...draw(path))),
  ];
}
