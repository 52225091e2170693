import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { counted, t } from '../../model/phrase.js';
import { surfeit } from '../../rules/counting/surfeit.js';
import { forbidden } from '../../rules/values/forbidden.js';
import { linesOf } from '../shared/clues.js';
import { roomName } from '../shared/rooms.js';
import { SHADED, UNSHADED } from '../shared/shading.js';

const FOUR = 4;
const RUNS = [UNSHADED, SHADED].map((value) => new Array<number>(FOUR).fill(value));
const KINDS = [t`unshaded`, t`shaded`];
/** A room with more cells to spare than this says little. */
const MOST_SPARE = 3;

function notAllAlike(board: Board, region: Region): Constraint {
  return forbidden({
    role: 'four',
    region,
    patterns: RUNS,
    wording() {
      const name = t`the four cells from ${board.name(region[0])} to ${board.name(region[FOUR - 1])}`;
      return {
        name,
        demand: t`four cells in a line may not be all shaded or all unshaded.`,
        broken: ({ value = 0 }) => t`${name} are all ${KINDS[value]}.`,
      };
    },
  });
}

export function noFours(board: Board): Constraint[] {
  return linesOf(board).flatMap(({ region }) =>
    region.slice(FOUR - 1).map((_, start) => notAllAlike(board, region.slice(start, start + FOUR))),
  );
}

/** As many separate lines of four as fit in a room, across or down. */
function foursIn(board: Board, room: Region, step: readonly [number, number]): Region[] {
  const left = new Set(room);
  return room.flatMap((first) => {
    const line = [first, ...board.ray(first, step).slice(0, FOUR - 1)];
    if (line.length < FOUR || !line.every((cell) => left.has(cell))) return [];
    for (const cell of line) left.delete(cell);
    return [line];
  });
}

/** Each line of four takes a cell of either kind, which leaves a nearly full or nearly empty room few for elsewhere. */
export function tightRoom(board: Board, region: Region, shaded: number): Constraint[] {
  const name = roomName(board, region);
  return [foursIn(board, region, [0, 1]), foursIn(board, region, [1, 0])].flatMap((groups) =>
    [region.length - shaded, shaded].flatMap((amount, value) => {
      const spare = amount - groups.length;
      if (groups.length === 0 || spare > Math.min(MOST_SPARE, groups.length - 1)) return [];
      const cells = counted(amount, t`${KINDS[value]} cell`, t`${KINDS[value]} cells`);
      const lines = counted(groups.length, t`line of four`, t`separate lines of four`);
      return surfeit({
        role: 'tight-room',
        region,
        groups,
        value,
        spare,
        wording: () => ({
          name,
          demand: t`${name} has only ${cells}, and must break ${lines}.`,
          impasse: t`${name} has too few ${KINDS[value]} cells left to break its lines of four`,
        }),
      });
    }),
  );
}
