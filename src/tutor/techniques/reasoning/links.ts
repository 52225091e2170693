import type { Board } from '../../../model/board.js';
import type { Constraint } from '../../../model/constraint.js';
import type { Region } from '../../../model/coord.js';
import { UNDECIDED } from '../../../model/marks.js';
import { FALSE, TRUE, not, type Literal } from '../../../model/network.js';
import { say } from '../../../model/phrase.js';
import { matching } from '../../../rules/counting/matching.js';
import type { Origin } from '../../../solver/encoding.js';
import type { Clash, Reasoner } from './reasoner.js';

/** One use of one rule. */
export interface Link {
  /** The rule's argument, then those that it rests on by way of helper variables. */
  origins: Origin[];
  effects: Literal[];
  causes: Literal[];
  /** The candidates that were gone already, where the rule leaves a position with just one. */
  leftovers?: Literal[];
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

/** The reason for a conclusion, in which a filled cell speaks for itself rather than by the candidates that it lost. */
export function plainReasonFor(reasoner: Reasoner, literal: Literal, before = reasoner.timeOf(literal)): Literal[] {
  const { variables } = reasoner;
  return reasoner.reasonFor(literal).map((cause) => {
    if (cause === TRUE || reasoner.isHelper(cause) || variables.commits(cause)) return cause;
    const position = variables.positionOf(cause);
    const value = reasoner.markBefore(position, before);
    return value === UNDECIDED ? cause : reasoner.is(position, value);
  });
}

export function linkTo(reasoner: Reasoner, literal: Literal, before?: number): Link {
  const origins = [reasoner.originOf(literal)];
  const causes = traceBack(reasoner, plainReasonFor(reasoner, literal, before), origins);
  // A mark that only copies a helper variable has that variable's reason.
  if (origins.length > 1 && origins[0].argument === 'same') origins.shift();
  return { origins, effects: [literal], causes };
}

/** The effect of a clash is the conclusion that was already false, if it is a mark. */
export function linkToClash(reasoner: Reasoner, { literal, reason, origin }: Clash): Link {
  const origins = [origin];
  const effects = literal === FALSE || reasoner.isHelper(literal) ? [] : [literal];
  const subject = reason.find((cause) => cause !== TRUE && !reasoner.isHelper(cause));
  const causes = traceBack(reasoner, [...reason, not(literal)], origins);
  if (origins.length > 1 && origin.argument === 'same') origins.shift();
  return { origins, effects, causes, subject: subject && not(subject) };
}

/** The owners, such as trees, whose choices a link is about. */
export function ownersIn({ origins: [{ constraint }], effects, causes }: Link, { variables }: Reasoner): Region {
  if (!constraint || !matching.made(constraint)) return [];
  const positions = [...effects, ...causes].map((literal) => variables.positionOf(literal));
  return [...constraint.choices].flatMap(([owner, choices]) =>
    choices.some((at) => positions.includes(at)) ? owner : [],
  );
}

/** Whether a constraint can be taken in at a look. */
export function isSmall({ region }: Constraint, { rows, cols }: Board): boolean {
  return region.length <= rows + cols;
}

function whereIs(constraint: Constraint, board: Board): Region {
  if (constraint.about !== undefined) return [constraint.about];
  return isSmall(constraint, board) ? constraint.region : [];
}

/** The clues and houses that a link is about. */
export function areaOf(link: Link, reasoner: Reasoner, board: Board): Region {
  const constraints = new Set(link.origins.flatMap(({ constraint }) => constraint ?? []));
  return [...ownersIn(link, reasoner), ...[...constraints].flatMap((constraint) => whereIs(constraint, board))];
}

/** Whether people see one step in two links: the same rule from the same causes, or all that a small rule finds at once. */
function isOneStep(reasoner: Reasoner, board: Board, first: Link, second: Link): boolean {
  const [{ constraint, argument }] = first.origins;
  const [next] = second.origins;
  if (!constraint || constraint.rule !== next.constraint?.rule) return false;
  // Each hidden single has to be looked for.
  if (argument !== next.argument || argument === 'only-place') return false;
  const hasSameCauses = String(first.causes) === String(second.causes);
  if (constraint !== next.constraint) {
    const demandOf = ({ wording }: Constraint): string => say(wording().demand);
    return hasSameCauses && first.causes.length > 0 && demandOf(constraint) === demandOf(next.constraint);
  }
  return hasSameCauses || (isSmall(constraint, board) && reasoner.isPropagator(reasoner.itemOf(second.effects[0])));
}

export function merge(first: Link, second: Link): Link {
  const effects = [...first.effects, ...second.effects];
  const causes = [...new Set([...first.causes, ...second.causes])].filter((cause) => !effects.includes(cause));
  return { ...second, origins: [...first.origins, ...second.origins], effects, causes };
}

/** Within a chain, a last candidate belongs to the link that took away the last but one. */
function hostOf(link: Link, earlier: readonly Link[], reasoner: Reasoner): Link | undefined {
  if (link.origins[0].constraint || reasoner.trail.level === 0) return undefined;
  const latest = link.causes.reduce((a, b) => (reasoner.timeOf(a) > reasoner.timeOf(b) ? a : b), TRUE);
  if (latest === TRUE || reasoner.variables.commits(latest)) return undefined;
  return earlier.find(({ effects }) => effects.includes(latest));
}

export function joinLinks(reasoner: Reasoner, links: readonly Link[], board: Board): Link[] {
  const joined: Link[] = [];
  for (const link of links) {
    const last = joined.at(-1);
    const host = hostOf(link, joined, reasoner);
    if (host) host.effects.push(...link.effects);
    else if (last && isOneStep(reasoner, board, last, link)) joined[joined.length - 1] = merge(last, link);
    else joined.push(link);
  }
  return joined;
}
