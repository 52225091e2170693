import type { Advice, AnswerKey } from '../../model/answer-key.js';
import type { Position } from '../../model/coord.js';
import { UNDECIDED, blankValues, type Values } from '../../model/marks.js';
import { partOf, withPart } from '../../model/pen.js';
import { t } from '../../model/phrase.js';
import { markName } from '../../model/puzzle.js';
import type { Status } from '../../model/referee.js';
import type { Demand, Floor } from './floor.js';
import type { Tool } from './pens.js';

interface Difference {
  tool: Tool;
  position: Position;
  marked: number;
  wanted: number;
}

/** How the marks stand against one answer. */
interface Comparison {
  wrong?: Difference;
  missing?: Difference;
  /** How many marks the solver has made with this answer's pens. */
  made: number;
  /** Nothing is left undecided. */
  isFull: boolean;
}

export const NO_ANSWER = t`this puzzle came without its answer, so a solve cannot be checked here.`;

function compare(answer: readonly Demand[], values: Values): Comparison {
  const comparison: Comparison = { made: 0, isFull: true };
  for (const { tool, wanted: all } of answer) {
    for (const [position, wanted] of all) {
      const marked = partOf(tool.pen, values[position]);
      if (marked !== UNDECIDED) comparison.made++;
      if (marked === wanted) continue;
      if (marked !== UNDECIDED) comparison.wrong ??= { tool, position, marked, wanted };
      else {
        comparison.isFull = false;
        if (wanted !== tool.blank) comparison.missing ??= { tool, position, marked, wanted };
      }
    }
  }
  return comparison;
}

const isMet = ({ wrong, missing }: Comparison): boolean => !wrong && !missing;

/** The first answer as marks. */
export function solutionOf({ board, answers: [answer] }: Floor): Values | undefined {
  if (!answer) return undefined;
  const values = blankValues(board);
  for (const { tool, wanted } of answer) {
    // Edges that are not judged, such as the frame, count as empty.
    if (tool.pen.type === 'lines' && !tool.pen.share)
      for (const edge of board.floor('edgesH', 'edgesV')) values[edge] = 0;
    for (const [position, value] of wanted) values[position] = withPart(tool.pen, values[position], value);
  }
  return values;
}

export function answerKeyOf({ board, answers }: Floor): AnswerKey {
  const compareAll = (values: Values): Comparison[] => answers.map((answer) => compare(answer, values));

  function status(values: Values): Status {
    const comparisons = compareAll(values);
    if (comparisons.some(isMet)) return 'solved';
    // Only a full board is called wrong, or the answer could be felt out mark by mark.
    return comparisons.some(({ isFull }) => isFull) ? 'contradicted' : 'in-progress';
  }

  function advise(values: Values): Advice | null {
    const comparisons = compareAll(values);
    if (comparisons.some(isMet)) return null;
    // Of alternative answers, hints follow the one that the solver is working on.
    const [{ wrong, missing } = {}] = comparisons.sort((a, b) => b.made - a.made);
    const difference = wrong ?? missing;
    if (!difference) {
      const sentences = [t`hints cannot read this puzzle's rules, and it came without its answer.`];
      return { technique: 'unknown-rules', sentences, observed: [], changes: [] };
    }
    const { tool, position, marked, wanted } = difference;
    const [place, observed] = [board.name(position), [position]];
    if (wrong) {
      const sentences = [t`${place} is marked as ${markName(tool.pen, marked)}, and that is a mistake.`];
      return { technique: 'mistake', sentences, observed, changes: [['eliminate', position, values[position]]] };
    }
    const fact = t`${place} is ${markName(tool.pen, wanted)}`;
    const sentences = [t`hints cannot read this puzzle's rules, so this is from the setter's answer: ${fact}.`];
    const value = withPart(tool.pen, values[position], wanted);
    return { technique: 'reveal', sentences, observed, changes: [['commit', position, value]] };
  }

  const notYet = t`this is not the setter's answer yet. Only the answer can be checked here, not the rules.`;
  return { status, advise, unfinished: answers.length > 0 ? notYet : NO_ANSWER };
}
