import type { Constraint } from '../../../model/constraint.js';
import { not, type Literal } from '../../../model/network.js';
import type { Origin } from '../../../solver/encoding.js';
import type { Clash, Reasoner } from '../reasoning/reasoner.js';
import { ruleTest, type RuleTest } from './roles.js';

const GOES_ON = '…';
const MOST_STEPS = 3;

/** Which rules a stage may use, and how many steps they may take. */
export interface StageRules {
  allows: RuleTest;
  steps: number;
}

export function stageRulesOf(stage: string): StageRules {
  return { allows: ruleTest(stage.replace(GOES_ON, '')), steps: stage.endsWith(GOES_ON) ? MOST_STEPS : 1 };
}

/** What a clash needs of one stage. */
export interface StageUse {
  constraints: Set<Constraint>;
  reasons: string[];
  marks: Literal[];
}

/**
 * Sorts all that a clash rests on into the stages, which began at these times on the trail. There is no result unless it
 * is just the argument that they describe, in which each stage is needed.
 */
export function stagesOf(
  reasoner: Reasoner,
  clash: Clash,
  starts: readonly number[],
  stages: readonly StageRules[],
): StageUse[] | undefined {
  const uses = stages.map((): StageUse => ({ constraints: new Set(), reasons: [], marks: [] }));
  const last = uses.length - 1;
  const stageOf = (literal: Literal): number => starts.filter((start) => start <= reasoner.timeOf(literal)).length - 1;
  const isSpoken = (origin: Origin): origin is Required<Origin> => !!origin.constraint && origin.argument !== 'same';

  function take(origin: Origin, stage: number, reason: readonly Literal[]): boolean {
    if (!isSpoken(origin)) return true;
    uses[stage].constraints.add(origin.constraint);
    uses[stage].reasons.push(origin.constraint.role ?? '', origin.argument);
    // Two rules of one stage that build on each other are two steps.
    const isSecondStep = (cause: Literal): boolean => {
      const other = stageOf(cause) === stage && !reasoner.isHelper(cause) ? reasoner.originOf(cause) : {};
      return isSpoken(other) && other.constraint !== origin.constraint;
    };
    return stages[stage].allows(origin) && (stages[stage].steps > 1 || !reason.some(isSecondStep));
  }

  const needed = new Set([...clash.reason, not(clash.literal)]);
  const endsInEmptyPlace = !clash.origin.constraint && stages[last].allows(clash.origin);
  if (!take(clash.origin, last, [...needed])) return undefined;
  for (const literal of needed) {
    const stage = stageOf(literal);
    if (stage < 0) continue;
    const [origin, reason] = [reasoner.originOf(literal), reasoner.reasonFor(literal)];
    if (!take(origin, stage, reason)) return undefined;
    if (origin.constraint && !reasoner.isHelper(literal)) uses[stage].marks.push(literal);
    for (const cause of reason) needed.add(cause);
  }
  const isNeeded = ({ constraints }: StageUse, stage: number): boolean =>
    constraints.size > 0 || (stage === last && endsInEmptyPlace);
  return uses.every(isNeeded) ? uses : undefined;
}
