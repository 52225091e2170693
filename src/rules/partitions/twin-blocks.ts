import { defineRule, type Fault } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import type { Facts, Literal, Propagator } from '../../model/network.js';
import { edgesOf, roomAround, roomsOf, sidesOf } from './sides.js';
import { isTwinBlock, type TwoColours } from './twins.js';

function faultOfJoined(terms: TwoColours, joined: Region, values: Values): Fault | undefined {
  const { board, isGrey, sizes } = terms;
  const edges = edgesOf(board, joined);
  const isWithin = (edge: Position): boolean => board.cellsBeside(edge).every((cell) => joined.includes(cell));
  const within = edges.filter((edge) => values[edge] === 1 && isWithin(edge));
  if (within.length > 0) return { kind: 'split', at: within };
  for (const clue of joined.filter((cell) => sizes[cell])) {
    const isAlike = (cell: Position): boolean => isGrey[cell] === isGrey[clue];
    const space = roomAround(board, [clue], (edge, beyond) => values[edge] !== 1 && isAlike(beyond));
    if (space.length < sizes[clue] || joined.filter(isAlike).length > sizes[clue])
      return { kind: 'size', at: [clue], value: sizes[clue] };
  }
  const isClosed = edges.every((edge) => values[edge] !== UNDECIDED);
  return isClosed && !isTwinBlock(terms, joined) ? { kind: 'unlike', at: joined } : undefined;
}

/** Keeps borders out of blocks, and refutes a block that can no longer be twins. */
class TwinWatch implements Propagator {
  readonly cost = 2;
  readonly #terms: TwoColours;

  constructor(terms: TwoColours) {
    this.#terms = terms;
  }

  propagate(facts: Facts): boolean {
    const blocks = roomsOf(this.#terms.board, (edge) => facts.isTrue(facts.is(edge, 0)));
    return blocks.every((block) => this.#tend(facts, block));
  }

  #tend(facts: Facts, block: Region): boolean {
    const { board, isGrey, sizes } = this.#terms;
    const sides = block.flatMap((cell) => sidesOf(board)[cell]);
    const inner = sides.flatMap(([edge, beyond]) => (block.includes(beyond) ? facts.is(edge, 0) : []));
    const joins = [...new Set(inner)].filter((join) => facts.isTrue(join));
    if (!inner.every((join) => facts.isTrue(join) || facts.imply(join, joins))) return false;
    const outline = sides.flatMap(([edge, beyond]) => (block.includes(beyond) ? [] : facts.is(edge, 1)));
    if (outline.every((border) => facts.isTrue(border)))
      return isTwinBlock(this.#terms, block) || facts.fail([...joins, ...outline]);

    const halves = [false, true].map((colour) => block.filter((cell) => isGrey[cell] === colour));
    const least = Math.max(...halves.map(({ length }) => length), ...block.map((cell) => sizes[cell]));
    if (block.some((cell) => sizes[cell] && sizes[cell] < least)) return facts.fail(joins);
    return halves.every((half) => {
      const fence = half.length > 0 && this.#fenceAround(facts, half, least);
      return !fence || facts.fail([...joins, ...fence]);
    });
  }

  /** The borders that keep a half from hanging together with `least` cells, if they do. */
  #fenceAround(facts: Facts, half: Region, least: number): Literal[] | undefined {
    const { board, isGrey } = this.#terms;
    const fence = new Set<Literal>();
    const space = new Set([half[0]]);
    for (const cell of space) {
      if (space.size >= least && half.every((member) => space.has(member))) return undefined;
      for (const [edge, beyond] of sidesOf(board)[cell]) {
        if (isGrey[beyond] !== isGrey[cell]) continue;
        if (facts.isTrue(facts.is(edge, 1))) fence.add(facts.is(edge, 1));
        else space.add(beyond);
      }
    }
    return [...fence];
  }
}

/** Every room is a pair of twins. Faults: `uneven`, `split`, `size`, `unlike`. Arguments: `dead-end`, `whole`. */
export const twinBlocks = defineRule<TwoColours>({
  check(terms, values) {
    const { board, isGrey } = terms;
    const isUneven = (room: Region): boolean => 2 * room.filter((cell) => isGrey[cell]).length !== room.length;
    const uneven = roomsOf(board, (edge) => values[edge] !== 1).filter(isUneven);
    // One uneven room leaves the rest of the board uneven too, which is no news.
    if (uneven.length > 0) return [{ kind: 'uneven', at: uneven.reduce((a, b) => (b.length < a.length ? b : a)) }];
    return roomsOf(board, (edge) => values[edge] === 0).flatMap((joined) => faultOfJoined(terms, joined, values) ?? []);
  },

  post(terms, network) {
    const { board, region } = terms;
    network.argue('dead-end');
    for (const cell of board.block(0, 0, board.rows - 1, board.cols - 1)) {
      const [, right, below] = board.edgesAround(cell);
      const [above, , , left] = board.edgesAround(cell + board.cols + 1);
      const meeting = [right, below, above, left];
      for (const lone of meeting) network.atLeastOne(meeting.map((edge) => network.is(edge, edge === lone ? 0 : 1)));
    }
    network.argue('whole');
    const watcher = network.add(new TwinWatch(terms));
    for (const edge of region) watcher.onChange(edge);
  },
});
