import type { Design } from '../model/puzzle.js';
import type { Variables } from '../solver/variables.js';
import type { Deduction } from './techniques/deduction.js';

/** Where blanks are read as 0, people do not mark what a finished clue or a placed mark rules out. */
export function marksObviousEmpties({ technique, effects }: Deduction, puzzle: Design, variables: Variables): boolean {
  return (
    !!puzzle.blanksAreZero &&
    (technique === 'direct' || technique === 'naked-single') &&
    effects.every((effect) => (variables.valueOf(effect) === 0) === variables.commits(effect))
  );
}
