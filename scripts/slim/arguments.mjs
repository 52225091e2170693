import { puzzleSchema } from '../../src/formats/schema.ts';
import { SCORES } from '../../src/tutor/techniques.ts';
import { nodesOf, parse, rewrite } from './syntax.mjs';

/**
 * Rules name their arguments and faults, as in `only-way-out`, for the genres and the tutor to look up. Numbers serve
 * as well, unless the name is also that of a technique, stands in the schema, or is known in any other folder.
 */
export function withNumberedArguments(code, modules) {
  const textIn = (test) =>
    Object.entries(modules)
      .flatMap(([id, module]) => (test(id) ? module.code : []))
      .join('');
  const elsewhere = textIn((id) => !/src.(rules|genres|tutor)\b/.test(id)) + JSON.stringify([SCORES, puzzleSchema()]);
  const inRules = textIn((id) => /src.rules\b/.test(id)).match(/(?<=")[a-z]+(-[a-z]+)+(?=")/g);
  const names = [...new Set(inRules)].filter((name) => !elsewhere.includes(name));
  const strings = nodesOf(parse(code)).filter(({ type, value }) => type === 'Literal' && names.includes(value));
  return rewrite(code, strings, (_, { value }) => String(names.indexOf(value) + 1));
}
