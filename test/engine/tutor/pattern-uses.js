import { Board } from '../../../src/model/board.ts';
import { finish } from '../../../src/solver/work.ts';
import { answersOf } from '../../../src/tutor/answers.ts';
import { defaultProfile, easiestFirst } from '../../../src/tutor/profile.ts';
import { OUTSIDE, placesOf, positionAt, showsEdges } from '../../../src/tutor/techniques/patterns/notation.ts';
import { StepWriter } from '../../../src/tutor/telling/steps.ts';
import { Tutor } from '../../../src/tutor/tutor.ts';
import { puzzleOf } from '../../support/boards.js';

/** Chains of one step come before the medium patterns, and would leave them little to find. */
const ORDER = easiestFirst(defaultProfile).filter(
  (technique) => !['one-step-chain', 'nested-chain'].includes(technique),
);
const SIDE = 11;
/** A clue far away keeps a small loop around the picture from being the whole answer. */
const FAR_CLUES = { slitherlink: '1', masyu: 'b', nurikabe: '?' };

/** The uses of a pattern on a walk by a tutor that knows no other, each with the `values` before it. */
export function* usesOf(pattern, puzzle, start, answer) {
  const order = answer ? ORDER : ORDER.slice(0, ORDER.indexOf('advanced-pattern') + 1);
  const tutor = finish(Tutor.start(puzzle, start, order, answer, [pattern]));
  for (;;) {
    const time = tutor.reasoner.trail.length;
    const deduction = finish(tutor.next());
    if (!deduction) return;
    if (deduction.name !== pattern.name) continue;
    const step = new StepWriter(puzzle, defaultProfile.techniques).deduced(tutor.words, [deduction]);
    yield { step, answer, values: tutor.reasoner.values(time) };
  }
}

export function firstUse(puzzle, pattern) {
  const [use] = usesOf(pattern, puzzle, puzzle.start, finish(answersOf(puzzle))[0]);
  return use;
}

function clueFor({ character, clue, room }) {
  if (room) return room.source.replace(/\D/g, '') || '.';
  return clue && (character === 'A' ? '1' : (/\d+/.exec(clue.source)?.[0] ?? character));
}

/** A board that shows a picture and next to nothing else, with the marks that it asks for and those that it claims. */
export function drawnFrom(pattern, { genre, board, clues: { grid, rooms: ownRooms } }) {
  const places = placesOf(pattern, showsEdges(board));
  const outside = places.filter(({ character }) => character === OUTSIDE);
  // The rim is drawn above a picture, or to its left.
  const down = outside.some(({ y }) => y === 1) ? -2 : 4;
  const right = outside.some(({ x }) => x === 1) ? -2 : 4;
  const frame = new Board(SIDE, SIDE);
  const positionOf = ({ y, x }) => positionAt(frame, y + down, x + right);

  const clues = frame.all('cells').map(() => '.');
  const rooms = clues.map(() => 0);
  clues[frame.cell(SIDE - 2, SIDE - 2)] = FAR_CLUES[genre] ?? '.';
  for (const place of places.filter(clueFor)) {
    if (!place.room || !rooms.includes(1)) clues[positionOf(place)] = clueFor(place);
    if (place.room) rooms[positionOf(place)] = 1;
  }
  const linesOf = (cells) => frame.column(0).map((first) => cells.slice(first, first + SIDE).join(' '));
  const puzzle = puzzleOf(genre, {
    ...(grid && { grid: linesOf(clues) }),
    ...(ownRooms && { rooms: linesOf(rooms) }),
  });

  const values = puzzle.start.slice();
  const claims = new Map();
  for (const place of places.filter(({ value }) => value !== undefined)) {
    if (place.isConcluded) claims.set(positionOf(place), place.value);
    else values[positionOf(place)] = place.value;
  }
  return { puzzle, values, claims };
}
