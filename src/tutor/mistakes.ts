import type { Position, Region } from '../model/coord.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import { t, type Text } from '../model/phrase.js';
import { positionName, valueName, type Puzzle } from '../model/puzzle.js';
import { Referee, strayMarks } from '../model/referee.js';
import type { Task } from '../solver/work.js';
import { solveFrom } from './answers.js';

export interface Mistake {
  position: Position;
  sentences: Text[];
  observed: Region;
}

/**
 * A wrong mark, or else a solution that agrees with all of them. `seen` is the puzzle as far as the solver can see it.
 * Of several wrong marks, one that visibly breaks a rule comes first.
 */
export function* judgeMarks(
  puzzle: Puzzle,
  seen: Puzzle,
  values: Values,
  answers: Values[],
): Task<Mistake | Values | undefined> {
  const blame = (position: Position, why?: Text, observed: Region = [position]): Mistake => {
    const [place, value] = [positionName(puzzle, position), valueName(puzzle, position, values[position])];
    return {
      position,
      observed,
      sentences: [t`${place} is marked as ${value}, and that is a mistake.`, ...(why ? [why] : [])],
    };
  };
  const [stray] = strayMarks(puzzle, values);
  if (stray !== undefined) return blame(stray);
  if (answers.length === 0) return undefined;
  const wrongIn = (answer: Values): Position[] =>
    puzzle.board
      .floor()
      .filter((at) => values[at] !== UNDECIDED && answer[at] !== UNDECIDED && values[at] !== answer[at]);
  const agreeing = answers.find((answer) => wrongIn(answer).length === 0);
  if (agreeing) return agreeing;

  if (answers.length === 1) {
    const wrong = wrongIn(answers[0]);
    for (const { at, message } of new Referee(seen, values).violations) {
      const position = wrong.find((one) => at.includes(one));
      if (position !== undefined) return blame(position, message, at);
    }
    return blame(wrong[0]);
  }

  let witness = yield* solveFrom(puzzle, values);
  if (witness) return witness;
  const kept = puzzle.start.slice();
  witness = answers[0];
  for (const position of puzzle.board.floor()) {
    if (values[position] === UNDECIDED) continue;
    kept[position] = values[position];
    if (witness[position] !== values[position]) witness = yield* solveFrom(puzzle, kept);
    if (!witness) return blame(position, t`no solution has it together with your other marks.`);
  }
  return witness;
}
