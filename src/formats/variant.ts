import type { Puzzle } from '../model/puzzle.js';

const NOTICE = "This is a variant: its author's other rules are not checked.";

/** Marks a puzzle whose author says that it has other rules, without saying which. */
export function asVariant(puzzle: Puzzle): Puzzle & { variant: true } {
  return {
    ...puzzle,
    variant: true,
    rules: puzzle.meta.rules ?? `${puzzle.rules} ${NOTICE}`,
    verified: puzzle.verified === 'solution' ? 'solution' : 'partial',
    hasUnknownRules: true,
  };
}

export const isVariant = (puzzle: Puzzle): boolean => 'variant' in puzzle;
