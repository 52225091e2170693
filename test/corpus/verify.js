import { isDeepStrictEqual } from 'node:util';
import { puzzleId } from '../../src/formats/id.ts';
import { parse } from '../../src/formats/parse.ts';
import { readableFormats, serialize, writeGridText } from '../../src/formats/serialize.ts';
import { PuzzleError } from '../../src/model/errors.ts';
import { say } from '../../src/model/phrase.ts';
import { check } from '../../src/model/referee.ts';
import { solve } from '../../src/solver/solve.ts';
import { sourceOf } from './records.js';

/** The puzzle as it comes back from a format, or undefined if the format cannot hold it. */
export function throughFormat(puzzle, format) {
  let written;
  try {
    written = format === 'text' ? writeGridText(puzzle) : { text: serialize(puzzle, { format }) };
  } catch (error) {
    if (error instanceof PuzzleError && error.code === 'cannot-write') return undefined;
    throw error;
  }
  return parse(written.text, { genre: written.genre });
}

/** Up to `limit` single changes to the answer, spread evenly over the board and over each position's other values. */
function changesTo(answer, { board }, limit) {
  const floor = board.floor().filter((position) => board.highest[position] > board.lowest[position]);
  const count = Math.min(limit, floor.length);
  return Array.from({ length: count }, (_, turn) => {
    const position = floor[Math.floor((turn * floor.length) / count)];
    const { layer, row, col } = board.coord(position);
    const lowest = board.lowest[position];
    const choices = board.highest[position] - lowest + 1;
    const value = lowest + ((answer[layer][row][col] - lowest + 1 + (turn % (choices - 1))) % choices);
    const marks = { ...answer, [layer]: answer[layer].with(row, answer[layer][row].with(col, value)) };
    return { marks, name: `${say(board.name(position))} changed to ${value}` };
  });
}

/** Where a puzzle is judged by the answer that it carries: other grids that its constraints allow. */
async function rivalsOf({ board, constraints, verified }, answer) {
  if (verified !== 'solution') return [];
  const { solutions } = await solve({ board, constraints }, { limit: 3, timeBudget: 2000 });
  return solutions.filter((marks) => !isDeepStrictEqual(marks, answer));
}

/** What is wrong with how a record is read, written and judged, and the formats that held it. */
export async function verify(record, changeLimit) {
  const faults = [];
  const formats = [];
  const expect = (what, holds) => {
    try {
      if (!holds()) faults.push(what);
    } catch (error) {
      faults.push(`${what}: ${error instanceof PuzzleError ? error.message : error.stack}`);
    }
  };

  let puzzle;
  expect('it is not read', () => (puzzle = parse(...sourceOf(record))));
  if (!puzzle) return { faults, formats, changes: 0 };
  const id = puzzleId(puzzle);

  expect(
    `it is read as ${puzzle.rows}×${puzzle.cols}`,
    () => puzzle.rows === record.rows && puzzle.cols === record.cols,
  );
  if (record.text && record.link) expect('text and link differ', () => puzzleId(parse(record.link)) === id);
  for (const format of readableFormats()) {
    expect(`it does not survive ${format}`, () => {
      const back = throughFormat(puzzle, format);
      if (back) formats.push(format);
      return !back || puzzleId(back) === id;
    });
  }
  if (record.text && record.link) expect('it cannot be written as a link', () => formats.includes('puzzlink'));

  let changes = [];
  expect('the answer is not accepted', () => {
    const { status, violations } = check(puzzle, record.answer);
    if (status !== 'solved') throw new PuzzleError('invalid', violations[0]?.message ?? status);
    return (changes = changesTo(record.answer, puzzle, changeLimit));
  });
  for (const { marks, name } of changes) {
    expect(`the answer is accepted with ${name}`, () => check(puzzle, marks).status !== 'solved');
  }
  for (const rival of await rivalsOf(puzzle, record.answer)) {
    expect(
      'a grid that keeps the known rules, but is not the answer, is accepted',
      () => check(puzzle, rival).status !== 'solved',
    );
  }
  return { faults, formats, changes: changes.length };
}
