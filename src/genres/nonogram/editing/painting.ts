import type { Draft } from '../../../editor/draft.js';
import { isInside, sizeOf } from '../../../editor/slots.js';
import type { Spot, Tool } from '../../../editor/tools/tool.js';
import { range } from '../../../model/board.js';
import type { Colour } from '../../../model/look.js';
import { cluesOfPicture, type NonogramClues } from '../clues.js';

export const coloursOf = (draft: Draft): Colour[] => (draft.clues as NonogramClues).colours;

export function withPicture(draft: Draft, picture: number[][], colours = coloursOf(draft)): Draft {
  return { ...draft, picture, clues: cluesOfPicture(picture, colours) };
}

/** The colour's cells are emptied. With no colour left, the picture is black. */
export function withoutColour(draft: Draft, picture: number[][], value: number): Draft {
  const colours = coloursOf(draft).toSpliced(value - 1, 1);
  const moved = (old: number): number => {
    if (old === value) return 0;
    return old > value ? old - 1 : old;
  };
  const repainted = colours.length > 0 ? picture.map((line) => line.map(moved)) : picture;
  return withPicture(draft, repainted, colours);
}

/** Clues whose picture is not known are left alone: painting would replace them all. */
function painted(draft: Draft, path: readonly Spot[], value: number): Draft {
  const { picture: before } = draft;
  const cells = path.map(({ cell }) => cell).filter((cell) => isInside(sizeOf(draft), cell));
  if (!before || cells.every(([row, col]) => before[row][col] === value)) return draft;
  const picture = before.map((line) => [...line]);
  for (const [row, col] of cells) picture[row][col] = value;
  return withPicture(draft, picture);
}

export function paintTools(draft: Draft): Tool[] {
  const colours = coloursOf(draft);
  return range(colours.length || 1, 1).map((value) => ({
    name: colours.length > 1 ? `Colour ${value}` : 'Paint',
    help: 'Click or drag to paint the picture, and the clues follow. Start on a painted cell to rub out.',
    swatch: colours[value - 1],
    stroke(start, path) {
      const [row, col] = path[0].cell;
      return painted(start, path, start.picture?.[row]?.[col] === value ? 0 : value);
    },
    erase: (start, at) => painted(start, [at], 0),
  }));
}
