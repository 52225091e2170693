// Why a link holds, in the genre's words. A step and a chain's link share it.
import type { Position } from '../../model/coord.js';
import type { Literal } from '../../model/network.js';
import { say, type Text } from '../../model/phrase.js';
import type { Variables } from '../../solver/variables.js';
import type { Link } from '../techniques/reasoning/links.js';
import { orBriefly } from './brevity.js';

const MOST_REMINDERS = 2;

/** The genre's own reason for this very use of a rule, if it has one. `markAt` reads the board before the link. */
export function explanationOf(
  { origins, effects, causes }: Link,
  variables: Variables,
  markAt: (position: Position) => number,
): Text | undefined {
  const [{ constraint, argument = '' }] = origins;
  const explain = constraint?.wording().explain;
  if (!explain || effects.length === 0) return undefined;
  const positionsOf = (literals: Literal[]): Position[] => [
    ...new Set(literals.map((literal) => variables.positionOf(literal))),
  ];
  const [first] = effects;
  return explain({
    argument,
    restsOn: origins.slice(1).map((origin) => origin.argument ?? ''),
    at: positionsOf(effects),
    value: variables.valueOf(first),
    causes: positionsOf(causes),
    markAt,
  });
}

/**
 * The other rules that a link rests on by way of helper variables: `any`, or only those with a sentence of their `own`
 * for it. The first is kept the longest.
 */
export function remindersFor({ origins: [main, ...others] }: Link, which: 'any' | 'own' = 'any'): Text[] {
  const reminders = new Map<string, Text>();
  for (const { constraint, argument = '' } of others) {
    if (!constraint || constraint.rule === main.constraint?.rule || reminders.size === MOST_REMINDERS) continue;
    const wording = constraint.wording();
    const own = wording.reminders?.[argument];
    const reminder = own ?? (which === 'any' && reminders.size === 0 && wording.demand);
    if (reminder) reminders.set(say(reminder), reminder);
  }
  return [...reminders.values()].map((reminder, index) => orBriefly(reminder, index > 0 ? 'asides' : 'rules'));
}
