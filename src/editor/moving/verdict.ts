import { html, type TemplateResult } from 'lit';
import type { Mechanics } from '../../model/mechanics.js';
import { listOf, say, sentence, t } from '../../model/phrase.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { Plan } from '../../planner/problem.js';
import type { Headline } from '../panels/verdict.js';

export function planHeadline(mechanics: Mechanics, plan: Plan | undefined, isAnalysing: boolean): Headline {
  if (plan?.status === 'unsolvable') return ['bad', 'remove', 'No solution'];
  if (plan?.status !== 'solved') return ['quiet', 'wait', isAnalysing ? 'Checking…' : 'Too hard to tell'];
  if (plan.moves.length === 0) return ['open', 'alert', 'Solved from the start'];
  const [{ text }] = mechanics.counts(plan.moves).slice(-1);
  return ['good', 'tick', `Solvable in ${plan.optimal ? '' : 'at most '}${say(text)}`];
}

function stuckPieces({ board }: Puzzle, mechanics: Mechanics): string {
  const { start, pieces } = mechanics;
  const names = mechanics.stuck?.(start).map((piece) => t`${pieces[piece].name} at ${board.name(start[piece])}`) ?? [];
  return names.length > 0 ? sentence(t`${listOf(names)} can never reach a goal.`) : '';
}

function explanation(puzzle: Puzzle, mechanics: Mechanics, plan: Plan | undefined, isAnalysing: boolean): string {
  if (plan?.status === 'unsolvable') return stuckPieces(puzzle, mechanics) || 'No sequence of moves reaches the goal.';
  if (plan?.status !== 'solved')
    return isAnalysing ? '' : 'The planner gave up. Fewer pieces or less room will help it.';
  if (plan.moves.length === 0) return 'Everything is at its goal already.';
  return `${plan.optimal ? 'A shortest plan' : 'The best plan found'}: ${plan.moves.join(mechanics.separator)}`;
}

export function planFindings(
  puzzle: Puzzle,
  mechanics: Mechanics,
  plan: Plan | undefined,
  isAnalysing: boolean,
): TemplateResult {
  return html`<div class="findings"><p>${explanation(puzzle, mechanics, plan, isAnalysing)}</p></div>`;
}
