import { finish } from '../../../src/solver/work.ts';
import { answersOf } from '../../../src/tutor/answers.ts';
import { defaultProfile, easiestFirst } from '../../../src/tutor/profile.ts';
import { StepWriter } from '../../../src/tutor/telling/steps.ts';
import { Tutor } from '../../../src/tutor/tutor.ts';

/** Chains of one step come before the medium patterns, and would leave them little to find. */
const ORDER = easiestFirst(defaultProfile, false).filter((technique) => technique !== 'one-step-chain');

/** The first use of a pattern, on a walk through a puzzle by a tutor that knows no other. `values` are the marks before it. */
export function firstUse(puzzle, pattern) {
  const [answer] = finish(answersOf(puzzle));
  const design = withOnly(pattern, puzzle);
  const tutor = finish(Tutor.start(design, puzzle.start, ORDER, answer));
  for (;;) {
    const time = tutor.reasoner.trail.length;
    const deduction = finish(tutor.next());
    if (!deduction) return undefined;
    if (deduction.name !== pattern.name) continue;
    const step = new StepWriter(puzzle, defaultProfile.techniques).deduced(tutor.words, [deduction]);
    return { step, answer, deduction, reasoner: tutor.reasoner, values: tutor.reasoner.values(time) };
  }
}

function withOnly(pattern, design) {
  const sketch = design.sketch && ((breadth) => withOnly(pattern, design.sketch(breadth)));
  return { ...design, sketch, patterns: { ...design.patterns, list: [pattern] } };
}
