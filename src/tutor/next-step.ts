import { UNDECIDED, type Values } from '../model/marks.js';
import type { Literal } from '../model/network.js';
import { t } from '../model/phrase.js';
import type { Puzzle } from '../model/puzzle.js';
import type { Task } from '../solver/work.js';
import { marksObviousEmpties } from './obvious.js';
import { defaultProfile, easiestFirst } from './profile.js';
import type { Step } from './step.js';
import type { Deduction } from './techniques/deduction.js';
import { placesIn, type StepWriter } from './telling/steps.js';
import type { Tutor } from './tutor.js';

/** A hint stops after this many deductions, if it has placed something by then. */
const MOST_TOLD = 2;
/** How many more deductions are made in search of a goal that is quicker to explain. */
const PATIENCE = 60;
/** How many techniques come before the first that needs a search. */
const EASY_TECHNIQUES = easiestFirst(defaultProfile).indexOf('one-step-chain');
/** One obvious step on the way is told in full, unless it has more effects than this. */
const MOST_EMPTIES = 6;

/**
 * Goes on to the first deduction that is worth a hint, and tells it with those that it needs. A solver who keeps track of
 * what is `ruledOut` gets only the first of them.
 */
export function* nextStep(
  puzzle: Puzzle,
  tutor: Tutor,
  writer: StepWriter,
  values: Values,
  ruledOut?: ReadonlySet<Literal>,
): Task<Step | undefined> {
  const { words } = tutor;
  const { variables } = words;
  const isNews = (effect: Literal): boolean => {
    const mark = values[variables.positionOf(effect)];
    return variables.commits(effect)
      ? mark !== variables.valueOf(effect)
      : mark === UNDECIDED && !ruledOut?.has(effect);
  };
  const isObvious = (deduction: Deduction): boolean => marksObviousEmpties(deduction, puzzle, variables);
  const isWorthAHint = (deduction: Deduction): boolean =>
    !isObvious(deduction) && (tutor.places(deduction) || (!!ruledOut && deduction.technique.endsWith('chain')));

  function tell(grounds: Deduction[]): Task<Step> {
    const gained = new Set(grounds.flatMap(({ effects }) => effects));
    const plain = grounds.filter((ground) => isObvious(ground) && !ground.causes.some((cause) => gained.has(cause)));
    const rest = grounds.filter((ground) => !plain.includes(ground));
    const last = rest.findIndex(
      (ground, index) => (ruledOut && !isObvious(ground)) || (index + 1 >= MOST_TOLD && tutor.places(ground)),
    );
    const told = last < 0 ? rest : rest.slice(0, last + 1);
    const used = new Set(told.flatMap(({ causes }) => causes));
    const groundwork = plain.filter(({ effects }) => effects.some((effect) => used.has(effect)));
    const isBrief = groundwork.length < 2 && groundwork.every(({ effects }) => effects.length <= MOST_EMPTIES);
    if (isBrief) return writer.deducing(words, [...groundwork, ...told]);
    return writer.deducing(words, [inOneBreath(groundwork, used), ...told]);
  }

  /** Those of the obvious deductions' effects that are used, without an argument for each. */
  function inOneBreath(groundwork: Deduction[], used: ReadonlySet<Literal>): Deduction {
    const effects = groundwork.flatMap((ground) => ground.effects).filter((effect) => used.has(effect));
    return {
      technique: writer.hardestOf(groundwork).technique,
      effects,
      causes: [],
      area: groundwork.flatMap((ground) => placesIn(ground, variables)),
      tell: () => [t`the clues and marks nearby already show that ${words.facts(effects)}.`],
    };
  }

  const deductions: Deduction[] = [];
  const groundsOf = (goal: Deduction): Deduction[] => tutor.groundsOf(deductions, (one) => one === goal);
  const lengthOf = (grounds?: Deduction[]): number => grounds?.filter((one) => !isObvious(one)).length ?? Infinity;
  let best: Deduction[] | undefined;
  // Where the first goal takes long to explain, the easy techniques get a while to find a nearer one.
  for (let patience = PATIENCE; patience > 0 && lengthOf(best) > MOST_TOLD; yield) {
    const deduction = yield* tutor.next(best && EASY_TECHNIQUES);
    if (!deduction) break;
    if (best) patience--;
    const found = { ...deduction, effects: deduction.effects.filter(isNews) };
    if (found.effects.length === 0) continue;
    deductions.push(found);
    if (!isWorthAHint(found)) continue;
    const grounds = groundsOf(found);
    if (lengthOf(grounds) < lengthOf(best)) best = grounds;
  }
  if (best) return yield* tell(best);
  const leftover = deductions.find((deduction) => ruledOut || tutor.places(deduction));
  return leftover && (yield* writer.deducing(words, groundsOf(leftover)));
}
