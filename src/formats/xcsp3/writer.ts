import type { Constraint } from '../../model/constraint.js';
import { PuzzleError } from '../../model/errors.js';
import { say } from '../../model/phrase.js';
import type { Puzzle } from '../../model/puzzle.js';
import { Elements } from './elements.js';
import { stated } from './statements.js';

const cannotWrite = (problem: string): PuzzleError => new PuzzleError('cannot-write', problem);

function elementsFor(constraint: Constraint, xml: Elements, puzzle: Puzzle): string[] {
  if (constraint.region.length === 0)
    return constraint.rule.check(constraint, puzzle.start).length > 0 ? [xml.never()] : [];
  const elements = stated(constraint, xml);
  if (elements) return elements;
  const { name, demand } = constraint.wording();
  const rule = constraint.role ? `the rule "${constraint.role}"` : 'a rule';
  throw cannotWrite(`XCSP3-core has no counterpart for ${rule} of ${say(name)}: ${say(demand)}`);
}

/** The puzzle as an instance of XCSP3-core, with a variable for each position that takes a mark. It is not read back. */
export function write(puzzle: Puzzle): string {
  if (puzzle.mechanics) throw cannotWrite(`XCSP3 holds marks, and ${puzzle.genreTitle} is a puzzle of moves.`);
  if (puzzle.verified !== 'rules' || puzzle.hasUnknownRules || puzzle.answerKey) {
    throw cannotWrite('This puzzle has rules that are only told in words, so XCSP3 cannot hold it.');
  }
  const xml = new Elements(puzzle.board);
  const constraints = puzzle.constraints.flatMap((constraint) => elementsFor(constraint, xml, puzzle));
  const block = (name: string, lines: string[]): string => [`  <${name}>`, ...lines].join('\n    ') + `\n  </${name}>`;
  const blocks = [block('variables', xml.variables()), block('constraints', constraints)];
  return ['<instance format="XCSP3" type="CSP">', ...blocks, '</instance>', ''].join('\n');
}
