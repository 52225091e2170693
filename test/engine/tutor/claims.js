// Reads the claims in a step's sentences and checks each on the board, with no help from the tutor.
import assert from 'node:assert/strict';
import { UNDECIDED } from '../../../src/model/marks.ts';

const CELL = String.raw`r\d+c\d+`;
const CELLS = String.raw`${CELL}(?:(?:, | and | to )${CELL})*`;
const VALUES = { shaded: 1, unshaded: 0, black: 1, white: 0, empty: 0, 'a bulb': 1, 'a star': 1, 'a tent': 1 };

/** The board as a sentence finds it. `moved` are the cells that the sentence is about. */
class View {
  constructor(board, values, moved) {
    Object.assign(this, { board, values, moved });
  }

  cell(name) {
    const [row, col] = name.match(/\d+/g).map(Number);
    return this.board.cell(row - 1, col - 1);
  }

  /** The cells of a list, with both ends of "r1c1 to r1c5". */
  cells(list) {
    return list.match(new RegExp(CELL, 'g')).map((name) => this.cell(name));
  }

  flood(start, passes) {
    const found = new Set([start]);
    for (const cell of found) for (const next of this.board.neighbours(cell)) if (passes(next)) found.add(next);
    return [...found];
  }

  group(start, value = this.values[start]) {
    return this.flood(start, (cell) => this.values[cell] === value);
  }

  /** All that a cell's group could spread to, if it kept out of the cells that the sentence is about. */
  space(start) {
    const mayHold = (cell) => [this.values[start], UNDECIDED].includes(this.values[cell]);
    return this.flood(start, (cell) => mayHold(cell) && !this.moved.includes(cell));
  }

  hasOneExit(name) {
    const around = this.group(this.cell(name)).flatMap((cell) => this.board.neighbours(cell));
    const exits = new Set(around.filter((cell) => this.values[cell] === UNDECIDED));
    return exits.size === 1 && this.moved.some((cell) => exits.has(cell));
  }

  /** The lands that the cells in question would make, where they touch that of the named cell. */
  landsWith(name) {
    return this.moved.map((cell) => this.group(cell, 0)).filter((land) => land.includes(this.cell(name)));
  }

  cluesOn(land) {
    return land.filter((cell) => !this.board.isFloor(cell)).length;
  }
}

/** Each claim's words, and what must then be true. */
export const CLAIMS = {
  complete: [
    `of the (\\d+) at (${CELL}) is complete`,
    (view, size, name) => view.group(view.cell(name)).length === Number(size),
  ],
  'one way to grow': [`at (${CELL}) has no other way to grow`, (view, name) => view.hasOneExit(name)],
  'one way out': [
    `at (${CELL}) must join an island, and has no other way out`,
    (view, name) => view.hasOneExit(name) && view.cluesOn(view.group(view.cell(name))) === 0,
  ],
  'two islands': [
    `at (${CELL}) would otherwise join another island`,
    (view, name) => view.landsWith(name).some((land) => view.cluesOn(land) > 1),
  ],
  'one connection': [
    `at (${CELL}) and (${CELL}) have no other way to connect`,
    (view, one, other) => !view.space(view.cell(one)).includes(view.cell(other)),
  ],
  'too many joined': [
    `it would join (\\d+)s into a region of more than`,
    (view, size) => view.moved.some((cell) => view.group(cell, Number(size)).length > Number(size)),
  ],
  'no room, so ruled out': [
    `(cannot be|is|are|must be|can only be) [\\d, or]+(?:more)?(?:, because | \\()there is no room for a region`,
    (_, verb) => verb === 'cannot be',
  ],
  // A cause is what stands before ", so" or after a reason's colon.
  marks: [
    `(?:^|[.:] )(${CELLS}) (?:is|are|has|each have) (${Object.keys(VALUES).join('|')})(?=, so|, and|\\.$)`,
    (view, list, value) => view.cells(list).every((cell) => view.values[cell] === VALUES[value]),
  ],
};

function assertText(text, view, met) {
  for (const [claim, [words, holds]] of Object.entries(CLAIMS)) {
    for (const [, ...blanks] of text.matchAll(new RegExp(words, 'g'))) {
      assert.ok(holds(view, ...blanks), `${claim}: ${text}`);
      met.add(claim);
    }
  }
}

/** Follows a walkthrough part by part, and adds the claims that it came upon to `met`. */
export function assertClaims({ board, start }, steps, met = new Set()) {
  const positionOf = ({ at }) => board.position(at.layer, at.row, at.col);
  const make = (moves, values) => {
    for (const move of moves) if (move.type === 'commit') values[positionOf(move)] = move.value;
  };
  const values = start.map((value, position) => (board.isFloor(position) ? value : 0));
  for (const step of steps) {
    const boards = [values.slice()];
    for (const { text, moves } of step.parts.length > 0 ? step.parts : [step]) {
      const isSummary = /^Suppose .*\. /.test(text);
      if (/^(Suppose|Now suppose)/.test(text) && !isSummary) boards.push(boards.at(-1).slice());
      else if (/^So /.test(text) && boards.length > 1) boards.pop();
      // A summary speaks of marks that only its own chain imagines, and a pattern's proofs may each start afresh.
      const isNews = moves.length > 0 && moves.every((move) => boards.at(-1)[positionOf(move)] === UNDECIDED);
      if (!isSummary && isNews) assertText(text, new View(board, boards.at(-1), moves.map(positionOf)), met);
      make(moves, boards.at(-1));
    }
    make(step.moves, values);
  }
  return met;
}
