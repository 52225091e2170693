import { flag, integer, optional } from '../../../codecs/fields.js';
import type { Constraint } from '../../../model/constraint.js';
import type { Position, Region } from '../../../model/coord.js';
import { invalid } from '../../../model/errors.js';
import type { Look } from '../../../model/look.js';
import { sentence, t } from '../../../model/phrase.js';
import { segments } from '../../../rules/sums/segments.js';
import { sum } from '../../../rules/sums/sum.js';
import { cellList } from '../../../codecs/cells.js';
import { line, rings } from './lines.js';
import { ring, stroke } from './looks.js';
import { endsOf, folded, restricted } from './pairs.js';
import type { Site, Variant } from './variant.js';

const MAX_PILL = 4;

/** The cells on the left add up to those on the right, which count as many times as their weights say. */
function balance({ on }: Site, left: Region, right: Region, rightWeights = right.map(() => 1)): Constraint {
  const weights = [...left.map(() => 1), ...rightWeights.map((weight) => -weight)];
  return sum({ ...on([...left, ...right]), weights, total: 0 });
}

/** Each part is weighed against the shortest, which says the most about their common total. */
function equalSums(site: Site, parts: readonly Region[]): Constraint[] {
  const [shortest, ...others] = parts.toSorted((a, b) => a.length - b.length);
  return others.map((part) => balance(site, part, shortest));
}

function bulbOf({ clue, region, place, name }: Site): Region {
  const bulb = clue.pill ? place(clue.pill) : [region[0]];
  if (bulb.includes(region[0]) && bulb.length <= MAX_PILL) return bulb;
  throw invalid(`${sentence(name)} must start in its pill, which has at most ${MAX_PILL} cells.`);
}

function bulbLooks(site: Site): Look[] {
  const bulb = bulbOf(site);
  const centres = bulb.map((cell) => site.board.centre(cell));
  const [xs, ys] = [0, 1].map((axis) => centres.map((centre) => centre[axis]));
  const [across, down] = [xs, ys].map((places) => Math.max(...places) - Math.min(...places));
  if (across * down === 0) {
    const at = [Math.min(...xs) + across / 2, Math.min(...ys) + down / 2] as const;
    return [{ ...ring(site, bulb[0]), at, width: 0.8 + across, height: 0.8 + down }];
  }
  const outline = stroke({ ...site, region: bulb }, 0.8);
  return [outline, { ...outline, width: 0.7, colour: 'paper' }];
}

const arrow: Variant = {
  title: t`arrow`,
  picks: 'line',
  fields: { pill: optional(cellList) },
  colour: '#999999',
  demand: (it) => t`the digits along ${it} must add up to the number in its circle or pill.`,
  looks: (site) => [
    ...(site.region.length > 1 ? [{ ...stroke(site, 0.065, 0.42), arrowHead: 0.25 }] : []),
    ...bulbLooks(site),
  ],
  constraints(site) {
    const bulb = bulbOf(site);
    const shaft = site.region.slice(1);
    if (shaft.length === 0) return [];
    const placeValues = bulb.map((_, place) => 10 ** (bulb.length - 1 - place));
    const belowTen = site.digits.includes(10) ? bulb.slice(1) : [];
    return [
      balance(site, shaft, bulb, placeValues),
      ...belowTen.map((cell) => restricted(site, site.on([cell]), (digit) => digit < 10)),
    ];
  },
};

function regionSums(site: Site): Constraint[] {
  const { region, boxAt, clue } = site;
  const isLoop = region.length > 1 && region[0] === region[region.length - 1];
  const parts: Position[][] = [];
  for (const cell of region.slice(isLoop ? 1 : 0).filter((other) => boxAt[other])) {
    const part = parts.slice(clue.wholeBoxes ? 0 : -1).find(([first]) => boxAt[first] === boxAt[cell]);
    if (part) part.push(cell);
    else parts.push([cell]);
  }
  const meetsItself = isLoop && parts.length > 1 && boxAt[parts[0][0]] === boxAt[parts[parts.length - 1][0]];
  if (meetsItself) parts[0].push(...(parts.pop() as Region));
  return equalSums(site, parts);
}

export const SUM_LINES = {
  'region-sum': {
    ...line(
      t`region sum line`,
      '#62cffa',
      0.2,
      (it, _, { wholeBoxes }) =>
        wholeBoxes
          ? t`the digits of ${it} must have the same sum in each box.`
          : t`box borders cut ${it} into parts that must have the same sum.`,
      regionSums,
    ),
    fields: { wholeBoxes: optional(flag) },
  },
  sequence: line(
    t`sequence line`,
    '#b9c7a0',
    0.16,
    (it) => t`digits must rise or fall by the same step all along ${it}, or stay the same.`,
    (site) =>
      site.region.slice(2).map((last, from) => balance(site, [site.region[from], last], [site.region[from + 1]], [2])),
  ),
  'sum-line': {
    ...line(
      t`sum line`,
      '#b8b8b8',
      0.14,
      (it, value) => t`${it} must split into stretches that each add up to ${value}.`,
      ({ on, region, value }) => [segments({ ...on(region), total: value })],
    ),
    fields: { value: optional(integer(1, 99)) },
    usualValue: () => 10,
  },
  zipper: line(
    t`zipper line`,
    '#cdb1ec',
    0.16,
    (it) => t`digits equally far from the middle of ${it} must have the same sum, which is any middle digit.`,
    (site) => equalSums(site, folded(site.region)),
  ),
  'double-arrow': line(
    t`double arrow`,
    '#d57aaa',
    0.07,
    (it) => t`the digits along ${it} must add up to the sum of its circles.`,
    (site) => (site.region.length < 3 ? [] : [balance(site, site.region.slice(1, -1), endsOf(site.region))]),
    rings,
  ),
  arrow,
};
