import { createPuzzle } from '../../genres/genre.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import type { Puzzle } from '../../model/puzzle.js';
import { sliding } from '../../moves/sliding/index.js';
import { sokoban } from '../../moves/sokoban/index.js';
import { readMeta } from '../meta.js';
import { packFault } from '../native.js';
import { SLIDING_LAYOUTS } from './sliding.js';
import { levelsIn } from './xsb.js';

function readXsb(text: string): Puzzle {
  const { levels } = levelsIn(text);
  if (levels.length === 0) throw invalid('There is no Sokoban level here: rows of # $ . * @ + and spaces.');
  if (levels.length > 1) throw packFault();
  const [{ rows, meta }] = levels;
  return createPuzzle(sokoban, sokoban.data.read({ grid: rows }, 'data'), readMeta(meta));
}

/** `layout` is one of a move genre's, or the name `sliding`, which does not tell them apart. */
export function readMoveText(text: string, layout: string): Puzzle {
  if (sokoban.layouts.includes(layout)) return readXsb(text);
  if (layout === sliding.name) {
    throw new PuzzleError('genre-needed', `Sliding blocks as text need their kind: ${sliding.layouts.join(', ')}.`);
  }
  return createPuzzle(sliding, SLIDING_LAYOUTS[layout].read(text));
}
