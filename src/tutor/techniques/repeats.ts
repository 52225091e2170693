import type { Constraint } from '../../model/constraint.js';
import type { Literal } from '../../model/network.js';
import { say, type Text } from '../../model/phrase.js';
import type { Task } from '../../solver/work.js';
import type { Deduction } from './deduction.js';
import type { Join } from './grounds.js';
import type { Link } from './reasoning/links.js';

/** How the uses of rules are compared and joined. */
export interface Links {
  /** The words that all uses of a link's argument share, or nothing if it is always a step of its own. */
  gistOf(link: Link): Text[] | undefined;
  join: Join;
}

/** More uses of one argument than this are too many to take in at once. */
const MOST_REPEATS = 24;

const PLACE = /r\d+c\d+|(?:row|column) \d+/g;
const PLACES = /#(?:(?:, | and | or | to |–)#)+/g;

/** What some sentences say, wherever on the board they say it. */
function withoutPlaces(sentences: readonly Text[]): string {
  const said = sentences.map((text) => say(text)).join(' ');
  return said.replace(PLACE, '#').replace(PLACES, '#');
}

/** It is the same for all uses of one argument, and undefined for a deduction that is always a step of its own. */
function gistOf(deduction: Deduction, links: Links): string | undefined {
  const sentences = deduction.link ? links.gistOf(deduction.link) : sentencesOf(deduction);
  return sentences && `${deduction.technique}: ${withoutPlaces(sentences)}`;
}

function sentencesOf({ name, parts, tell }: Deduction): Text[] {
  return name ? [name] : (parts?.().flatMap((part) => part.tell()) ?? tell());
}

function isPattern({ name, link }: Deduction): boolean {
  return !!name && !link;
}

function constraintOf({ link }: Deduction): Constraint | undefined {
  return link?.origins[0].constraint;
}

/**
 * Gathers the uses of one argument that follow each other into one step, if all could be seen before the first, or if they
 * follow one constraint along, as a line is. A pattern is also gathered from later on: people mark every 3 by a 0 in one go.
 */
export function* gatherRepeats(deductions: readonly Deduction[], links: Links): Task<Deduction[][]> {
  const steps: Deduction[][] = [];
  const latestWith = new Map<string | undefined, number>();
  const stepOf = new Map<Literal, number>();

  function mayJoin(deduction: Deduction, step: number): boolean {
    const uses = steps[step];
    const isNext = step === steps.length - 1;
    if (uses.length >= MOST_REPEATS || !(isNext || isPattern(deduction))) return false;
    const constraint = constraintOf(deduction);
    if (constraint && constraint === constraintOf(uses[uses.length - 1])) return true;
    return deduction.causes.every((cause) => (stepOf.get(cause) ?? -1) < step);
  }

  for (const [index, deduction] of deductions.entries()) {
    // Words are costly, and but for patterns only a neighbour can be a repeat.
    const neighbours = [deductions[index - 1], deductions[index + 1]];
    const mayRepeat = isPattern(deduction) || neighbours.some((other) => other?.technique === deduction.technique);
    const gist = mayRepeat ? gistOf(deduction, links) : undefined;
    let step = gist === undefined ? undefined : latestWith.get(gist);
    if (step === undefined || !mayJoin(deduction, step)) {
      step = steps.push([deduction]) - 1;
      latestWith.set(gist, step);
    } else {
      const uses = steps[step];
      const joined = links.join(uses[uses.length - 1], deduction);
      if (joined) uses[uses.length - 1] = joined;
      else uses.push(deduction);
    }
    for (const effect of deduction.effects) stepOf.set(effect, step);
    yield;
  }
  return steps;
}
