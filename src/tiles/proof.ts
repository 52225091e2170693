// The same problem for the constraint engine, which is slower on a large grid but learns, and misses no tiling.
import type { Random } from '../generator/random.js';
import { Board, range } from '../model/board.js';
import { not, type Literal, type Network } from '../model/network.js';
import { postBetween } from '../rules/counting/cardinality.js';
import { Encoding } from '../solver/encoding.js';
import { Engine } from '../solver/engine.js';
import { Search, TOO_HARD } from '../solver/search.js';
import type { Task } from '../solver/work.js';
import { has, type Bits } from './bits.js';
import { islandsOf } from './islands.js';
import type { Path, Problem } from './problem.js';

const tilesIn = ({ weights }: Problem, bits: Bits, from = 0): number[] =>
  range(weights.length).filter((tile) => has(bits, from, tile));

/** For each cell, "it holds one of the tiles". */
function flagsFor(network: Network, problem: Problem, bits: Bits): Literal[] {
  const tiles = tilesIn(problem, bits);
  return network.board.all('cells').map((cell) => {
    const flag = network.newFlag();
    const ways = tiles.map((tile) => network.is(cell, tile));
    network.atLeastOne([not(flag), ...ways]);
    for (const way of ways) network.atLeastOne([not(way), flag]);
    return flag;
  });
}

function postPath(network: Network, problem: Problem, path: Path): void {
  const { arcs } = problem;
  const isOn = flagsFor(network, problem, path.tiles);
  const leaves = path.exits.map((tiles) => flagsFor(network, problem, tiles));
  const watcher = network.add({
    cost: 2,
    propagate(facts) {
      const [smallest, other] = islandsOf(arcs, {
        isOn: (cell) => facts.isTrue(isOn[cell]),
        mayLeave: (cell, side) => !facts.isFalse(leaves[side][cell]),
      });
      if (!other) return true;
      const inside = new Set(smallest);
      const fence = smallest.flatMap((cell) =>
        leaves.flatMap((flags, side) => {
          const beyond = arcs[side].others[cell];
          if (beyond < 0 || inside.has(beyond)) return [];
          return not(facts.isFalse(flags[cell]) ? flags[cell] : leaves[(side + 2) % 4][beyond]);
        }),
      );
      return facts.fail([isOn[smallest[0]], isOn[other[0]], ...fence]);
    },
  });
  for (const literal of [...isOn, ...leaves.flat().map(not)]) watcher.onTrue(literal);
}

/** Each cell's tile, or undefined if there is no tiling. */
export function* prove(problem: Problem, random: Random): Task<ArrayLike<number> | undefined> {
  const { rows, cols, weights, words, arcs, limits, counts, path } = problem;
  const board = new Board(rows, cols);
  const cells = board.all('cells');
  const network = new Encoding(board.setFloor(cells, 0, weights.length - 1), { isForSearch: true });
  for (const [cell, bits] of limits) network.atLeastOne(tilesIn(problem, bits).map((tile) => network.is(cell, tile)));
  for (const { others, allows } of arcs) {
    const allowed = weights.map((_, tile) => tilesIn(problem, allows, tile * words));
    for (const cell of cells.filter((one) => others[one] >= 0)) {
      allowed.forEach((tiles, tile) => {
        const held = network.is(cell, tile);
        const supports = tiles.map((other) => network.is(others[cell], other));
        if (!supports.includes(held)) network.atLeastOne([not(held), ...supports]);
      });
      if (cell % cols === 0) yield;
    }
  }
  for (const { tiles, min, max } of counts) postBetween(network, flagsFor(network, problem, tiles), min, max);
  if (path) postPath(network, problem, path);
  const search = new Search(new Engine(network));
  for (const cell of cells) {
    // The largest of these falls to each tile as often as its weight says.
    weights.forEach((weight, tile) => search.prefer(network.is(cell, tile), random.fraction() ** (1 / weight)));
  }
  const found = yield* search.next();
  return found === TOO_HARD ? undefined : found;
}
