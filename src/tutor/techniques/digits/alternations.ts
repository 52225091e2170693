// Colouring, X-chains and XY-chains: a row of either-ors, each of which starts by seeing the end of the one before.
import type { Position } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import { t, type Text } from '../../../model/phrase.js';
import type { Finding, Passage } from '../deduction.js';
import type { Scan } from '../family.js';
import type { House, Houses } from './houses.js';

/** People do not follow more either-ors than this. */
const LONGEST = 8;

interface Candidate {
  cell: Position;
  digit: number;
}

/** If `off` is false, `on` is true: they are the last two of a house, or else of a cell. */
interface EitherOr {
  off: Candidate;
  on: Candidate;
  house?: House;
}

interface Alternation {
  path: EitherOr[];
  effects: Literal[];
}

/** The cells that lose a candidate's digit when it is true. */
type Reach = (candidate: Candidate) => Iterable<Position>;

/** The shortest path from `start`, of at most `limit` links, whose two ends have one digit and see a candidate for it. */
function pathFrom(
  houses: Houses,
  start: EitherOr,
  after: (link: EitherOr) => EitherOr[],
  limit: number,
): Alternation | undefined {
  const { cell, digit } = start.off;
  const reached = new Set([start]);
  const paths = [[start]];
  // The loop also visits what it appends.
  for (const path of paths) {
    if (path.length >= limit) break;
    const isUsed = (at: Position): boolean => path.some(({ off, on }) => off.cell === at || on.cell === at);
    for (const next of after(path[path.length - 1])) {
      if (reached.has(next) || isUsed(next.off.cell) || isUsed(next.on.cell)) continue;
      reached.add(next);
      const effects = next.on.digit === digit ? houses.removeSeenBy([cell, next.on.cell], digit) : [];
      if (effects.length > 0) return { path: [...path, next], effects };
      paths.push([...path, next]);
    }
  }
  return undefined;
}

function* shortest(
  houses: Houses,
  links: readonly EitherOr[],
  reach: Reach,
  write: (found: Alternation) => Finding,
): Scan {
  const starting = new Map<Literal, EitherOr[]>();
  const startingAt = (cell: Position, digit: number): EitherOr[] => starting.get(houses.is(cell, digit)) ?? [];
  for (const link of links) {
    const { cell, digit } = link.off;
    starting.set(houses.is(cell, digit), [...startingAt(cell, digit), link]);
  }
  const following = new Map<EitherOr, EitherOr[]>();
  for (const link of links) {
    const next = [...reach(link.on)].flatMap((cell) => startingAt(cell, link.on.digit));
    following.set(link, next);
    yield;
  }
  let best: Alternation | undefined;
  for (const start of links) {
    best = pathFrom(houses, start, (link) => following.get(link) ?? [], best ? best.path.length - 1 : LONGEST) ?? best;
    yield;
  }
  yield best && write(best);
}

function causesOf(houses: Houses, { off, house }: EitherOr): Literal[] {
  return house ? houses.whyConfined(off.digit, [house]) : houses.whyGone([off.cell]);
}

function partFor(houses: Houses, { off, on, house }: EitherOr, before?: Candidate): Passage {
  const opening = (): Text =>
    before
      ? t`then ${houses.name(off.cell)}, which sees ${houses.name(before.cell)}, is not ${off.digit}.`
      : t`suppose ${houses.name(off.cell)} is not ${off.digit}.`;
  const result = (): Text =>
    house
      ? t`the only other place for ${on.digit} in ${house.name()} is ${houses.name(on.cell)}.`
      : t`that leaves it with ${on.digit}.`;
  return {
    effects: [not(houses.is(off.cell, off.digit)), houses.is(on.cell, on.digit)],
    causes: [],
    area: [...(before ? [before.cell] : []), ...(house?.region ?? [])],
    tell: () => [opening(), result()],
  };
}

/** `summary` says why one of the two ends holds the digit. */
function findingOf(houses: Houses, { path, effects }: Alternation, summary: () => Text[]): Finding {
  const { cell, digit } = path[0].off;
  const ends = [cell, path[path.length - 1].on.cell];
  const verdict = (outcome: Text): Text => t`so ${houses.words.places(ends, 'or')} is ${digit}, and ${outcome}.`;
  const cells = path.flatMap(({ off, on }) => [off.cell, on.cell]);
  const causes = path.flatMap((link) => causesOf(houses, link));
  return {
    ...houses.finding(effects, cells, causes, (outcome) => [...summary(), verdict(outcome)]),
    parts: () => [
      ...path.map((link, index) => partFor(houses, link, path[index - 1]?.on)),
      houses.finding(effects, ends, [], (outcome) => [verdict(outcome)]),
    ],
  };
}

function linksInHouses(houses: Houses): EitherOr[] {
  return houses.digits.flatMap((digit) =>
    houses
      .strongLinks(digit)
      .map(({ house, from, to }) => ({ house, off: { cell: from, digit }, on: { cell: to, digit } })),
  );
}

function inTurn(items: readonly Text[]): Text {
  return items.reduce((all, item) => t`${all}, then ${item}`);
}

/** Only the cells of the path are coloured. Where a colour would meet itself, a shorter path strikes one of the two. */
export function colouring(houses: Houses): Scan {
  const links = linksInHouses(houses);
  const partners: Reach = ({ cell, digit }) =>
    links.filter(({ off }) => off.cell === cell && off.digit === digit).map(({ on }) => on.cell);
  return shortest(houses, links, partners, (found) => {
    const { digit } = found.path[0].off;
    const colour = (side: 'off' | 'on'): Text => houses.words.places(found.path.map((link) => link[side].cell));
    const finding = findingOf(houses, found, () => [
      t`where ${digit} has just two places in a house, give them opposite colours.`,
      t`one colour holds the ${digit}s: either ${colour('off')}, or ${colour('on')}.`,
    ]);
    // That a whole colour is true also rests on the houses between the links.
    const between = found.path.slice(1).flatMap(({ off }, index) => {
      const { cell } = found.path[index].on;
      return links.find((link) => link.off.cell === cell && link.on.cell === off.cell && link.on.digit === digit) ?? [];
    });
    finding.causes.push(...between.flatMap((link) => causesOf(houses, link)));
    return finding;
  });
}

export function xChains(houses: Houses): Scan {
  const peers: Reach = ({ cell }) => houses.peersOf(cell);
  return shortest(houses, linksInHouses(houses), peers, (found) => {
    const { cell, digit } = found.path[0].off;
    const forced = (): Text => inTurn(found.path.map(({ on }) => houses.name(on.cell)));
    return findingOf(houses, found, () => [
      t`follow the houses that have just two places for ${digit}.`,
      t`if ${houses.name(cell)} is not ${digit}, it goes in ${forced()}.`,
    ]);
  });
}

export function xyChains(houses: Houses): Scan {
  const links = [...houses.pairs()].flatMap(([cell, digits]) =>
    digits.map((digit, side) => ({ off: { cell, digit }, on: { cell, digit: digits[1 - side] } })),
  );
  const peers: Reach = ({ cell }) => houses.peersOf(cell);
  return shortest(houses, links, peers, (found) => {
    const [{ off, on: first }, ...rest] = found.path;
    const forced = (): Text => inTurn(rest.map(({ on }) => t`${houses.name(on.cell)} is ${on.digit}`));
    return findingOf(houses, found, () => [
      t`${houses.name(off.cell)} is ${off.digit} or ${first.digit}.`,
      t`if it is ${first.digit}, then ${forced()}, as each has only two candidates.`,
    ]);
  });
}
