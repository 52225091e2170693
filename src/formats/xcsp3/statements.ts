// Each rule that has a counterpart in XCSP3-core. They stand apart from the rules, so that the player does not carry them.
import { range } from '../../model/board.js';
import type { Constraint, ConstraintMaker } from '../../model/constraint.js';
import { bridges } from '../../rules/counting/bridges.js';
import { count } from '../../rules/counting/count.js';
import { crossings } from '../../rules/counting/crossings.js';
import { consecutive } from '../../rules/digits/consecutive.js';
import { contains } from '../../rules/digits/contains.js';
import { distinct } from '../../rules/digits/distinct.js';
import { eachOnce } from '../../rules/digits/each-once.js';
import { firstSeen } from '../../rules/digits/first-seen.js';
import { inSequence } from '../../rules/digits/in-sequence.js';
import { increasing } from '../../rules/digits/increasing.js';
import { oneOf } from '../../rules/digits/one-of.js';
import { pair } from '../../rules/digits/pair.js';
import { selfCounting } from '../../rules/digits/self-counting.js';
import { spaced } from '../../rules/digits/spaced.js';
import { tuples } from '../../rules/digits/tuples.js';
import { visible } from '../../rules/digits/visible.js';
import { runs } from '../../rules/runs/runs.js';
import { arithmetic } from '../../rules/sums/arithmetic.js';
import { sandwich } from '../../rules/sums/sandwich.js';
import { segments } from '../../rules/sums/segments.js';
import { sum } from '../../rules/sums/sum.js';
import { xSum } from '../../rules/sums/x-sum.js';
import { ANY, forbidden } from '../../rules/values/forbidden.js';
import { given } from '../../rules/values/given.js';
import { same } from '../../rules/values/same.js';
import { table } from '../../rules/values/table.js';
import { unlike } from '../../rules/values/unlike.js';
import { firstSeenAutomaton, runsAutomaton, sandwichAutomaton } from './automata.js';
import { segmentsAutomaton, selfCountAutomaton, skylineAutomaton, xSumAutomaton } from './automata.js';
import { tag, type Elements } from './elements.js';

type Statement = (constraint: Constraint, xml: Elements) => string[] | undefined;

function stating<Terms>(
  maker: ConstraintMaker<Terms>,
  state: (constraint: Constraint<Terms>, xml: Elements) => string | string[],
): Statement {
  return (constraint, xml) => (maker.made(constraint) ? [state(constraint, xml)].flat() : undefined);
}

function linear(xml: Elements, region: readonly number[], total: number, weights?: readonly number[]): string {
  const merged = new Map<number, number>();
  region.forEach((position, place) => merged.set(position, (merged.get(position) ?? 0) + (weights?.[place] ?? 1)));
  const coefficients = [...merged.values()].some((weight) => weight !== 1) ? [tag('coeffs', ...merged.values())] : [];
  return tag('sum', xml.list([...merged.keys()]), ...coefficients, tag('condition', `(eq,${total})`));
}

const pairsIn = <Item>(items: readonly Item[]): [Item, Item, number][] =>
  items.flatMap((first, place) =>
    items.slice(place + 1).map((second, gap): [Item, Item, number] => [first, second, gap]),
  );

const STATEMENTS: readonly Statement[] = [
  stating(given, ({ region, value }, xml) =>
    tag('instantiation', xml.list(region), tag('values', ...region.map(() => value))),
  ),
  stating(distinct, ({ region }, xml) => xml.allDifferent(region)),
  stating(same, ({ region }, xml) => (region.length > 1 ? tag('allEqual', ...xml.names(region)) : [])),
  stating(unlike, ({ lines }, xml) =>
    lines.length > 1 ? tag('allDifferent', ...lines.map((line) => xml.list(line))) : [],
  ),
  stating(forbidden, ({ region, patterns }, xml) =>
    patterns.map((pattern) =>
      xml.any(pattern.flatMap((value, place) => (value === ANY ? [] : `ne(${xml.name(region[place])},${value})`))),
    ),
  ),
  stating(count, ({ region, value = 1, min = 0, max }, xml) => xml.count(region, [value], min, max)),
  stating(crossings, ({ lines, meetings }, xml) =>
    meetings.flatMap(([, one, other]) => xml.count([...new Set([...lines[one], ...lines[other]])], [1], 1)),
  ),
  stating(oneOf, ({ region, wanted }, xml) => xml.count(region, wanted, 1)),
  stating(contains, ({ region, wanted }, xml) =>
    [...new Set(wanted)].flatMap((value) => xml.count(region, [value], wanted.filter((one) => one === value).length)),
  ),
  stating(eachOnce, ({ region, highest }, xml) =>
    range(highest, 1).flatMap((value) => xml.count(region, [value], 1, 1)),
  ),
  stating(selfCounting, ({ region }, xml) =>
    xml.valuesIn(region).map((value) => xml.regular(region, selfCountAutomaton(value))),
  ),
  stating(increasing, ({ region, strict }, xml) =>
    region.length > 1 ? tag('ordered', xml.list(region), tag('operator', strict ? 'lt' : 'le')) : [],
  ),
  stating(consecutive, ({ region }, xml) => [
    ...xml.allDifferent(region),
    // ACE 2.6 can crash on `dist`.
    ...pairsIn(xml.names(region)).flatMap(([a, b]) =>
      [`${a},${b}`, `${b},${a}`].map((both) => tag('intension', `lt(sub(${both}),${region.length})`)),
    ),
  ]),
  stating(spaced, ({ region }, xml) =>
    pairsIn(region)
      .filter(([first, , gap]) => gap < xml.board.highest[first])
      .map(([a, b, gap]) => xml.any([`ne(${xml.name(a)},${xml.name(b)})`, `le(${xml.name(a)},${gap})`])),
  ),
  stating(inSequence, ({ region, value, neighboursOf }, xml) => {
    // One constraint of the chain can speak for all of it.
    if (value > 1) return [];
    const places = region.map((_, index) => xml.helper(`place_of_${index + 1}`, region.length));
    const steps = region.flatMap((cell, from) => neighboursOf(cell).map((next) => `(${from},${region.indexOf(next)})`));
    const holding = places.map((place, index) =>
      tag('element', xml.list(region), tag('index', place), tag('value', index + 1)),
    );
    const pairs = places.slice(1).map((place, index) => tag('args', places[index], place));
    const step = tag('extension', tag('list', '%0', '%1'), tag('supports', steps.join('')));
    return [
      ...xml.allDifferent(region),
      ...holding,
      ...(pairs.length > 0 ? [tag('allDifferent', ...places), tag('group', step, ...pairs)] : []),
    ];
  }),
  stating(sum, (terms, xml) => [
    linear(xml, terms.region, terms.total, terms.weights),
    ...(terms.distinct ? xml.allDifferent(terms.region) : []),
  ]),
  stating(bridges, ({ region, total }, xml) => linear(xml, region, total)),
  stating(tuples, (terms, xml) => xml.table(terms.region, terms.tuples)),
  stating(pair, (constraint, xml) => xml.tableOf(constraint)),
  stating(table, (constraint, xml) => xml.tableOf(constraint)),
  stating(arithmetic, (constraint, xml) => xml.tableOf(constraint)),
  stating(runs, (terms, xml) => xml.regular(terms.region, runsAutomaton(terms.runs))),
  stating(visible, (terms, xml) => xml.regular(terms.region, skylineAutomaton(terms.count))),
  stating(firstSeen, ({ region, value }, xml) => xml.regular(region, firstSeenAutomaton(value))),
  stating(sandwich, ({ region, crusts, total }, xml) => xml.regular(region, sandwichAutomaton(crusts, total))),
  stating(xSum, ({ region, total }, xml) => xml.regular(region, xSumAutomaton(total))),
  stating(segments, ({ region, total }, xml) => xml.regular(region, segmentsAutomaton(total))),
];

/** The elements that state a constraint, or undefined if its rule has no counterpart. */
export function stated(constraint: Constraint, xml: Elements): string[] | undefined {
  for (const statement of STATEMENTS) {
    const elements = statement(constraint, xml);
    if (elements) return elements;
  }
  return undefined;
}
