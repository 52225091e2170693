// What the patterns of several genres have in common.
import { listOf, t, type Text } from '../../model/phrase.js';
import type { Combination, Nickname } from '../../tutor/pattern.js';

/** More cells than this are left to the moves that are shown. */
const MOST_NAMED = 6;

/** All the ways to lay a piece share some cells or a stretch of outline. `everyWay` names them, given the clue or cell. */
export function overlap(rule: string, everyWay: (name: Text) => Text): Nickname {
  return {
    name: t`Overlap`,
    rule,
    explain({ board, constraint, at, after }) {
      if (!constraint) return undefined;
      const ways = everyWay(constraint.wording().name);
      const joined = new Set(at.filter((edge) => after(edge)[0] === 0).flatMap((edge) => board.cellsBeside(edge)));
      const cells = [...joined].filter((cell) => cell !== constraint.about).sort((a, b) => a - b);
      if (cells.length === 0) return t`${ways} has the same stretch of outline.`;
      const names =
        cells.length > MOST_NAMED ? t`the same ${cells.length} cells` : listOf(cells.map((cell) => board.name(cell)));
      return t`${ways} also covers ${names}.`;
    },
  };
}

/** A loop that closes after up to three steps by these rules, of which at most so many take part. */
export function closingTooEarly(rules: string, most = 4): Combination {
  return {
    name: t`Closing too early`,
    tier: 'medium',
    stages: [`${rules}…`],
    breaks: 'loop:early-loop',
    most,
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, the lines that are forced next would close a small loop and leave other lines out.`,
  };
}

/** A line that these rules carry on into a small loop. */
export function lineIntoSmallLoop(rules: string): Combination {
  return {
    name: t`Closing too early`,
    tier: 'easy',
    suppose: 1,
    stages: [rules],
    breaks: 'loop:early-loop',
    objection: ({ place, stages }) =>
      t`a line on ${place} would have to go on along ${stages[0].places}, and close a small loop that leaves other lines out.`,
  };
}

export const SHUT_IN: Combination = {
  name: t`Shutting in an end`,
  tier: 'easy',
  suppose: 1,
  stages: ['loop:branch loop:dead-end…'],
  breaks: 'loop:dead-end',
  objection: ({ place }) => t`a line on ${place} would block the way of another, which would come to a dead end.`,
};

export const LOOP_RULES: readonly Nickname[] = [
  { name: t`No dead ends`, rule: 'loop:dead-end' },
  { name: t`No branches`, rule: 'loop:branch' },
];

/** For numbers that count the cells which they see. */
export const VIEWS: readonly (Nickname | Combination)[] = [
  { name: t`End of a view`, rule: 'sight:sees-too-many' },
  { name: t`Long view`, rule: 'sight' },
  {
    name: t`Views that do not add up`,
    tier: 'easy',
    stages: ['sight'],
    breaks: 'sight',
    most: 2,
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, ${stages[0].names} would require that ${stages[0].facts}, and then ${broken} would see too many cells or too few.`,
  },
];
