import { choice } from '../../../codecs/fields.js';
import type { Constraint } from '../../../model/constraint.js';
import type { Point } from '../../../model/coord.js';
import type { DotLook, Look } from '../../../model/look.js';
import { t, type Text } from '../../../model/phrase.js';
import { sandwich } from '../../../rules/sums/sandwich.js';
import { sum } from '../../../rules/sums/sum.js';
import { visible } from '../../../rules/digits/visible.js';
import { xSum } from '../../../rules/sums/x-sum.js';
import { label, total } from './areas.js';
import { towards } from './looks.js';
import { related, restricted } from './pairs.js';
import { DIAGONALS, type Site, type Variant } from './variant.js';

function numberAt({ clue }: Site, at: Point, size: number): Look {
  return { type: 'label', text: `${clue.label ?? clue.value ?? '?'}`, at, size, maxWidth: 0.9 };
}

/** A frame tells one kind of clue from another. */
function outsideClue(
  title: Text,
  demand: Variant['demand'],
  constraint: (site: Site) => Constraint | Constraint[],
  frame?: Partial<DotLook>,
): Variant {
  return {
    title,
    picks: 'outside',
    fields: { value: total, label },
    needsHouses: true,
    demand,
    looks(site) {
      const { at } = site;
      if (!frame) return [numberAt(site, at, 0.5)];
      return [
        { type: 'dot', at, width: 0.72, outline: 'muted', outlineWidth: 0.025, ...frame },
        numberAt(site, at, 0.42),
      ];
    },
    constraints: (site) => (site.clue.value === undefined ? [] : [constraint(site)].flat()),
  };
}

const littleKiller: Variant = {
  ...outsideClue(
    t`little killer clue`,
    (it, value) => t`the digits on the diagonal that ${it} points along must add up to ${value}.`,
    ({ on, region, value }) => sum({ ...on(region), total: value }),
  ),
  fields: { direction: choice(Object.keys(DIAGONALS)), value: total, label },
  needsHouses: false,
  looks(site) {
    const along = (distance: number): Point => towards(site.at, site.board.centre(site.region[0]), distance);
    return [
      numberAt(site, along(-0.04), 0.42),
      { type: 'line', points: [along(0.34), along(0.62)], colour: 'ink', width: 0.03, arrowHead: 0.13 },
    ];
  },
};

function numberedRoom(site: Site): Constraint[] {
  const { region, value, on } = site;
  const [first] = region;
  return [
    restricted(site, on([first]), (digit) => digit >= 1 && digit <= region.length && (digit > 1 || value === 1)),
    ...region
      .slice(1)
      .map((cell, place) => related(site, first, cell, (digit, held) => digit !== place + 2 || held === value)),
  ];
}

export const OUTSIDE = {
  'little-killer': littleKiller,
  sandwich: outsideClue(
    t`sandwich clue`,
    (it, value) =>
      t`in the row or column of ${it}, the digits between the lowest and the highest must add up to ${value}.`,
    ({ on, region, digits, value }) =>
      sandwich({ ...on(region), crusts: [digits[0], digits[digits.length - 1]], total: value }),
  ),
  'x-sum': {
    ...outsideClue(
      t`round X-sum clue`,
      (it, value) => t`the first X digits seen from ${it} must add up to ${value}, where X is the nearest digit.`,
      ({ on, region, value }) => xSum({ ...on(region), total: value }),
      {},
    ),
    plainTitle: t`X-sum clue`,
  },
  skyscraper: {
    ...outsideClue(
      t`square skyscraper clue`,
      (it, value) =>
        t`digits are buildings that hide lower ones behind them, and the count seen from ${it} must be ${value}.`,
      ({ on, region, digits, value }) => visible({ ...on(region), count: value, isHouse: digits[0] === 1 }),
      { radius: 0.04 },
    ),
    plainTitle: t`skyscraper clue`,
  },
  'numbered-room': {
    ...outsideClue(
      t`numbered room clue`,
      (it, value) => t`the Nth digit seen from ${it} must be ${value}, where N is the nearest digit.`,
      numberedRoom,
      { width: 0.62, radius: 0.04, angle: 45 },
    ),
    needsHouses: false,
  },
};
