import type { Constraint } from '../model/constraint.js';
import type { Region } from '../model/coord.js';
import { FALSE, TRUE, not, type Literal } from '../model/network.js';
import type { Text } from '../model/phrase.js';
import type { Origin } from '../solver/encoding.js';
import type { Clash, Reasoner } from './reasoner.js';
import type { Technique } from './techniques.js';

/** One step of the logic, before it is put into words. */
export interface Deduction {
  technique: Technique;
  effects: Literal[];
  /** The marks and eliminations that it rests on. */
  causes: Literal[];
  /** The clues and houses that it is about. */
  area: Region;
  /** Its sentences. */
  tell(): Text[];
}

/** One use of one rule. */
export interface Link {
  /** The rule's argument, then those that it rests on by way of helper variables. */
  origins: Origin[];
  effects: Literal[];
  causes: Literal[];
  /** For a clash, one of the marks that the rule was about. */
  subject?: Literal;
}

/** Whether a true literal goes without saying: a helper variable, or a candidate that a placed digit takes away. */
export function isSilent(reasoner: Reasoner, literal: Literal): boolean {
  const item = reasoner.itemOf(literal);
  if (item < 0) return false;
  return reasoner.isHelper(literal) || (reasoner.schedule.isBookkeeping(item) && !reasoner.variables.commits(literal));
}

/** Follows a reason back through all that is silent. */
export function traceBack(reasoner: Reasoner, reason: Literal[], origins: Origin[] = []): Literal[] {
  const causes: Literal[] = [];
  const seen = new Set(reason);
  for (const literal of seen) {
    if (literal === TRUE) continue;
    if (!isSilent(reasoner, literal)) causes.push(literal);
    else {
      if (!reasoner.schedule.isBookkeeping(reasoner.itemOf(literal))) origins.push(reasoner.originOf(literal));
      for (const cause of reasoner.reasonFor(literal)) seen.add(cause);
    }
  }
  return causes.sort((a, b) => a - b);
}

export function linkTo(reasoner: Reasoner, literal: Literal): Link {
  const origins = [reasoner.originOf(literal)];
  return { origins, effects: [literal], causes: traceBack(reasoner, reasoner.reasonFor(literal), origins) };
}

/** The effect of a clash is the conclusion that was already false, if it is a mark. */
export function linkToClash(reasoner: Reasoner, { literal, reason, origin }: Clash): Link {
  const origins = [origin];
  const effects = literal === FALSE || reasoner.isHelper(literal) ? [] : [literal];
  const subject = reason.find((cause) => cause !== TRUE && !reasoner.isHelper(cause));
  const causes = traceBack(reasoner, [...reason, not(literal)], origins);
  return { origins, effects, causes, subject: subject && not(subject) };
}

/** Joins neighbours that people see as one step: those with the same causes, and all that one small rule finds at once. */
export function joinLinks(reasoner: Reasoner, links: readonly Link[], smallRegion: number): Link[] {
  const joined: Link[] = [];
  for (const link of links) {
    const last = joined.at(-1);
    const [{ constraint, argument }] = link.origins;
    const isSameArgument =
      constraint && last?.origins[0].constraint === constraint && last.origins[0].argument === argument;
    const isOneLook = ({ region }: Constraint): boolean =>
      region.length <= smallRegion && reasoner.isPropagator(reasoner.itemOf(link.effects[0]));
    if (isSameArgument && (isOneLook(constraint) || String(last.causes) === String(link.causes))) {
      last.effects.push(...link.effects);
      last.origins.push(...link.origins);
      last.causes = [...new Set([...last.causes, ...link.causes])].filter((cause) => !last.effects.includes(cause));
    } else joined.push(link);
  }
  return joined;
}
