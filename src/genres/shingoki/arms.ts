import type { Token } from '../../codecs/alphabet.js';
import { range, type Board } from '../../model/board.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import type { Option } from '../../rules/values/options.js';

/** The directions in which the two arms of each colour of circle can leave it. */
const WAYS: Record<string, readonly (readonly [number, number])[]> = {
  w: range(2).map((direction) => [direction, direction + 2]),
  b: range(4).map((direction) => [direction, (direction + 1) % 4]),
};

/** For each length from 0, the marks of a straight arm, or undefined where none can end. */
function armsTowards(
  board: Board,
  from: Position,
  direction: number,
  tokens: readonly Token[],
): (Option | undefined)[] {
  const total = Number(tokens[from].slice(1));
  const arms: (Option | undefined)[] = [undefined];
  let passed: Option = [[board.edgesAround(from)[direction], 1]];
  for (const cell of board.ray(from, DIRECTIONS[direction]).slice(0, total - 1)) {
    const [ahead, right, , left] = range(4, direction).map((turned) => board.edgesAround(cell)[turned % 4]);
    const colour = tokens[cell].charAt(0);
    arms.push(colour === 'w' ? undefined : [...passed, [ahead, 0]]);
    if (colour === 'b') break;
    passed = [...passed, [ahead, 1], [right, 0], [left, 0]];
  }
  return arms;
}

/** Every way to draw the arms of a numbered circle. An arm neither passes a black circle nor ends on a white one. */
export function armChoices(board: Board, cell: Position, tokens: readonly Token[]): Option[] {
  const total = Number(tokens[cell].slice(1));
  const arms = DIRECTIONS.map((_, direction) => armsTowards(board, cell, direction, tokens));
  return WAYS[tokens[cell][0]].flatMap((ways) => {
    const unused = board.edgesAround(cell).filter((_, direction) => !ways.includes(direction));
    return arms[ways[0]].flatMap((one, length): Option[] => {
      const other = arms[ways[1]][total - length];
      return one && other ? [[...one, ...other, ...unused.map((edge) => [edge, 0] as const)]] : [];
    });
  });
}
