import type { Position } from '../../model/coord.js';
import { t, type Text } from '../../model/phrase.js';
import { packed } from '../../rules/partitions/packing.js';
import type { Pattern, Sighting } from '../../tutor/pattern.js';
import { overlap } from '../shared/patterns.js';
import type { Clues } from './codecs.js';
import { kindWith, kindsOf } from './pieces.js';
import { shapeOn } from '../../rules/shapes/shape.js';

/** Names the piece whose outline the step completes. */
function lastPiece({ board, clues, constraint, at, after, markAt }: Sighting): Text | undefined {
  if (!constraint || !packed.made(constraint)) return undefined;
  const markAfter = (edge: Position): number => (at.includes(edge) ? after(edge)[0] : markAt(edge));
  const laid = constraint.placements.find(
    ({ joins, borders }) =>
      joins.every((edge) => markAfter(edge) === 0) && borders.every((edge) => markAfter(edge) === 1),
  );
  const kinds = kindsOf((clues as Clues).pieces, clues as Clues);
  const kind = laid && kindWith(kinds, shapeOn(board, laid.cells));
  return kind && t`only the piece ${kind.letter} can still cover ${board.name(constraint.about)}, and only in one way.`;
}

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only piece that fits`, rule: 'cell:only-fit', explain: lastPiece },
  overlap('cell:all-cover', (name) => t`every piece that can still be laid over ${name}`),
];
