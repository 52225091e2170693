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

function blame(puzzle: Puzzle, values: Values, position: Position, why?: Text, observed: Region = [position]): Mistake {
  const [place, value] = [positionName(puzzle, position), valueName(puzzle, position, values[position])];
  const verdict = t`${place} is marked as ${value}, and that is a mistake.`;
  return { position, observed, sentences: why ? [verdict, why] : [verdict] };
}

/** Of several wrong marks, one that visibly breaks a rule comes first. */
function plainestOf(puzzle: Puzzle, seen: Puzzle, values: Values, wrong: Region): Mistake {
  for (const { at, message } of new Referee(seen, values).violations) {
    const position = wrong.find((one) => at.includes(one));
    if (position !== undefined) return blame(puzzle, values, position, message, at);
  }
  return blame(puzzle, values, wrong[0]);
}

/** Takes the marks one by one, and blames the first that no solution has together with those before it. */
function* firstMisfit(puzzle: Puzzle, values: Values, answer: Values): Task<Mistake | Values> {
  const kept = puzzle.start.slice();
  let witness = answer;
  for (const position of puzzle.board.floor()) {
    if (values[position] === UNDECIDED) continue;
    kept[position] = values[position];
    const next = witness[position] === values[position] ? witness : yield* solveFrom(puzzle, kept);
    if (!next) return blame(puzzle, values, position, t`no solution has it together with your other marks.`);
    witness = next;
  }
  return witness;
}

/** A wrong mark, or else a solution that agrees with all of them. `seen` is the puzzle as far as the solver can see it. */
export function* judgeMarks(
  puzzle: Puzzle,
  seen: Puzzle,
  values: Values,
  answers: Values[],
): Task<Mistake | Values | undefined> {
  const [stray] = strayMarks(puzzle, values);
  if (stray !== undefined) return blame(puzzle, values, stray);
  if (answers.length === 0) return undefined;
  const wrongIn = (answer: Values): Position[] =>
    puzzle.board
      .floor()
      .filter((at) => values[at] !== UNDECIDED && answer[at] !== UNDECIDED && values[at] !== answer[at]);
  const agreeing = answers.find((answer) => wrongIn(answer).length === 0);
  if (agreeing) return agreeing;
  if (answers.length === 1) return plainestOf(puzzle, seen, values, wrongIn(answers[0]));
  return (yield* solveFrom(puzzle, values)) ?? (yield* firstMisfit(puzzle, values, answers[0]));
}
