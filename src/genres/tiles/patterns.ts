import type { Position } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { listOf, t, type Text } from '../../model/phrase.js';
import { cellsAround } from '../../rules/tiling/mosaic.js';
import type { Pattern, Sighting } from '../../tutor/pattern.js';
import type { Clues } from './codecs.js';
import { facesOf, reversed } from './faces.js';

const RIM = t`the rim`;
const SIDES = [t`at the top`, t`on the right`, t`below`, t`on the left`];

/** What one side of a cell must show, and what it must match. */
interface Need {
  edges: Text;
  partner: Text;
}

/** The sides on which the rim or a neighbour rules out some of the cell's tiles. */
function needsOf(cell: Position, { board, clues, before, markAt }: Sighting): Need[] {
  const { tiles, rim } = clues as Clues;
  const faces = facesOf(tiles);
  const edgesOf = (at: Position, side: number): string[] => before(at).map((value) => faces[value - 1].edges[side]);
  const nameOf = (at: Position): Text =>
    markAt(at) === UNDECIDED ? t`the tiles left for ${board.name(at)}` : board.name(at);
  return cellsAround(board, cell).flatMap((next, side): Need | [] => {
    const offered = next === undefined ? rim && [rim] : edgesOf(next, (side + 2) % 4).map(reversed);
    if (!offered || edgesOf(cell, side).every((edge) => offered.includes(edge))) return [];
    const edges = t`${listOf([...new Set(offered)].sort(), 'or')} ${SIDES[side]}`;
    return { edges, partner: next === undefined ? RIM : nameOf(next) };
  });
}

function edgesNeeded(sighting: Sighting): Text | undefined {
  const { board, at, causes, argument } = sighting;
  const [cell] = at;
  const needs = needsOf(cell, sighting);
  if (needs.length === 0) return undefined;
  const partners = listOf([...new Set(needs.map(({ partner }) => partner))]);
  const need = t`${board.name(cell)} needs ${listOf(needs.map(({ edges }) => edges))}, to match ${partners}.`;
  if (argument !== 'only-fit') return need;
  return causes.includes(cell)
    ? t`${need} Only one of its remaining tiles has that.`
    : t`${need} Only one tile has that.`;
}

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only tile that fits`, rule: 'cell:only-fit', explain: edgesNeeded },
  { name: t`Matching edges`, rule: 'cell:misfit', explain: edgesNeeded },
  { name: t`Counting the stock`, rule: 'stock' },
];
