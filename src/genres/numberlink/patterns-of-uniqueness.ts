// What solvers conclude from the puzzle having only one solution.
import type { Board } from '../../model/board.js';
import { defineRule, type Constraint, type Wording } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import type { Network } from '../../model/network.js';
import { t, type Text } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { hasFlagPerLabel, pairsApart, type PairTerms } from '../../rules/loops/pairs.js';
import type { Convention } from '../../tutor/pattern.js';
import { bendsOn, fills, linesAt, postLikeBend, postNoDetours, postNoUTurn, type Bend } from './taut.js';

/** Only the tutor ever sees it. */
const convention = defineRule<{ clauses(network: Network): void }>({
  check: () => [],
  post({ clauses }, network) {
    network.argue('convention');
    clauses(network);
  },
});

function wordingOf(name: Text, reason: Text, impasse: Text): Wording {
  return { name, demand: t`${reason}.`, because: { convention: reason }, impasse };
}

const termsOf = ({ constraints }: Design): PairTerms => constraints.filter(pairsApart.made)[0];

function noDetours(puzzle: Design): Constraint[] {
  const terms = termsOf(puzzle);
  const reason = t`a line that ran beside itself would have a short cut, and the puzzle a second solution`;
  const impasse = t`a line runs beside itself, and its short cut would be a second solution`;
  function clauses(network: Network): void {
    for (const bend of bendsOn(terms.board)) postNoUTurn(network, bend);
    if (hasFlagPerLabel(terms)) postNoDetours(network, terms);
  }
  const wording = (): Wording => wordingOf(t`the lines`, reason, impasse);
  return [convention({ role: 'detour', region: terms.board.floor(), clauses, wording })];
}

function likeBend(board: Board, bend: Bend): Constraint {
  return convention({
    role: 'bend',
    region: [bend.cell, bend.inner],
    clauses: (network) => postLikeBend(network, bend),
    wording() {
      const [outer, inner] = [board.name(bend.cell), board.name(bend.inner)];
      return wordingOf(
        t`the bend at ${outer}`,
        t`a bend at ${outer} needs a like bend inside it at ${inner}, or it could flip into that cell for a second solution`,
        t`the bend at ${outer} has no like bend inside it at ${inner}, as it must for the solution to be the only one`,
      );
    },
  });
}

function likeBends(puzzle: Design): Constraint[] {
  const { board, pairs } = termsOf(puzzle);
  const ends = new Set(pairs.flat());
  return bendsOn(board).flatMap((bend) => (ends.has(bend.inner) ? [] : likeBend(board, bend)));
}

function passedThrough(board: Board, cell: Position): Constraint {
  return convention({
    role: 'filled',
    about: cell,
    region: board.edgesAround(cell),
    clauses(network) {
      const lines = linesAt(network, cell);
      lines.forEach((_, spared) => network.atLeastOne(lines.toSpliced(spared, 1)));
    },
    wording() {
      const name = board.name(cell);
      return wordingOf(
        name,
        t`this puzzle, like nearly all, uses every cell, and ${name} has only two ways left`,
        t`no line can pass through ${name}, though this puzzle uses every cell`,
      );
    },
  });
}

/** The rules do not ask for it, but solvers count on it. So the tutor does too, where the solution bears them out. */
function everyCellUsed(puzzle: Design, solution: Values): Constraint[] {
  const { board, pairs } = termsOf(puzzle);
  const ends = new Set(pairs.flat());
  const cells = fills(board, solution) ? board.all('cells') : [];
  return cells.flatMap((cell) => (ends.has(cell) ? [] : passedThrough(board, cell)));
}

export const UNIQUENESS: readonly Convention[] = [
  { name: t`No detours`, rule: 'detour', constraints: noDetours },
  { name: t`Bend in a bend`, rule: 'bend', constraints: likeBends },
  { name: t`Every cell is used`, rule: 'filled', constraints: everyCellUsed },
];
