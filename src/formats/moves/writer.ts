import type { Puzzle } from '../../model/puzzle.js';
import type { SlidingClues } from '../../moves/sliding/index.js';
import { sokoban, xsbRows, type SokobanClues } from '../../moves/sokoban/index.js';
import { attempt } from '../attempts.js';
import { puzzleId } from '../id.js';
import { readMoveText } from './texts.js';
import { SLIDING_LAYOUTS } from './sliding.js';

function candidates({ genre, clues }: Puzzle): { text: string; genre: string }[] {
  if (genre !== sokoban.name) {
    return Object.entries(SLIDING_LAYOUTS).map(([name, { write }]) => ({
      text: write(clues as SlidingClues),
      genre: name,
    }));
  }
  const rows = xsbRows.write((clues as SokobanClues).grid) as string[];
  return [{ text: rows.map((row) => row.trimEnd()).join('\n'), genre }];
}

/** The text that reads back as this very puzzle, with the `genre` option that reads it. */
export function writeMoveText(puzzle: Puzzle): { text: string; genre: string } | undefined {
  const id = puzzleId(puzzle);
  return candidates(puzzle).find(({ text, genre }) => attempt(() => puzzleId(readMoveText(text, genre))) === id);
}
