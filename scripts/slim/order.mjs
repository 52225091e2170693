import { analyze } from 'eslint-scope';
import { isFunction, nodesOf, parse } from './syntax.mjs';

const SNIPPET = 6;
const WINDOW = 32_000;
/** At this distance a repeat is worth half as much, as gzip spends more bits on pointing further back. */
const HALF_WORTH = 10_000;

const RUNS_CODE = /^(Call|New|TaggedTemplate|Member)Expression$|^Spread|^ObjectPattern/;

const isPlainFunction = (node) =>
  isFunction(node) &&
  !node.generator &&
  !node.async &&
  !nodesOf(node).some(({ type, name }) => type === 'ThisExpression' || name === 'arguments');

/** A function declaration in the form that most of the script's other functions have. */
function asArrow({ id, params, body }, code) {
  const textOf = ({ start, end }) => code.slice(start, end);
  const [{ type, argument } = {}] = body.body;
  const isBare =
    type === 'ReturnStatement' &&
    body.body.length === 1 &&
    argument.type !== 'SequenceExpression' &&
    code[argument.start] !== '{';
  const head = params.length === 1 && params[0].name ? params[0].name : code.slice(id.end, body.start);
  return `${id.name}=${head}=>${textOf(isBare ? argument : body)}`;
}

/** The script's top-level declarations and statements, each with those that must have run before it. */
function partsOf(code) {
  const program = parse(code);
  const scope = analyze(program, { ecmaVersion: 2022, sourceType: 'module' }).scopes.find(({ block }) =>
    isFunction(block),
  );
  const statements = scope.block.body.body.filter(({ directive }) => !directive);
  const parts = statements.flatMap((statement) =>
    (statement.declarations ?? [statement]).map((node) => ({ node, kind: statement.kind, uses: new Set() })),
  );
  const partAt = ({ start }) => parts.find(({ node }) => start < node.end);
  const declarers = new Map();
  for (const { identifiers, references } of scope.variables) {
    const users = references.map(({ identifier }) => partAt(identifier));
    // A statement may change whatever it names, so it counts as a declaration of it.
    const sources = [...identifiers.map(partAt), ...users.filter(({ node }) => node.type.endsWith('Statement'))];
    for (const { identifier } of references) declarers.set(identifier, sources);
    for (const user of users) for (const source of sources) user.uses.add(source);
  }
  for (const part of parts) {
    const atOnce = nodesOf(
      part.node,
      (node) => isFunction(node) || (node.type === 'PropertyDefinition' && !node.static),
    );
    const mayRunAll = atOnce.some(({ type }) => RUNS_CODE.test(type));
    const needed = new Set(mayRunAll ? part.uses : atOnce.flatMap((node) => declarers.get(node) ?? []));
    if (mayRunAll) for (const other of needed) for (const used of other.uses) needed.add(used);
    part.needs = [...needed].filter(
      ({ node }) => node !== part.node && (node.start < part.node.start || isFunction(node)),
    );
    part.text = code.slice(part.node.start, part.node.end).replace(/;$/, '');
    if (isPlainFunction(part.node)) Object.assign(part, { kind: 'let', text: asArrow(part.node, code) });
  }
  return { parts, head: code.slice(0, statements[0].start), tail: code.slice(statements.at(-1).end) };
}

/** Gives each part the snippets that it shares with others. The rarer one is, the more it weighs. */
function findSnippets(parts) {
  const snippets = new Map();
  for (const part of parts) {
    const { text } = part;
    const texts = new Set(Array.from(text.slice(SNIPPET - 1), (_, at) => text.slice(at, at + SNIPPET)));
    part.snippets = [...texts].map(
      (text) => snippets.get(text) ?? snippets.set(text, { count: 0, at: -WINDOW }).get(text),
    );
    for (const snippet of part.snippets) snippet.count++;
  }
  for (const part of parts) part.snippets = part.snippets.filter(({ count }) => count > 1);
}

/** How much of a part has been said lately. */
function familiarity({ snippets }, position) {
  let [known, all] = [0, 2];
  for (const { count, at } of snippets) {
    all += 1 / count;
    if (position - at < WINDOW) known += 1 / count / (1 + (position - at) / HALF_WORTH);
  }
  return known / all;
}

/** Lays a minified script out so that like stands near like, as gzip finds repeats only within 32 KB. */
export function inOrderOfLikeness(code) {
  const { parts, head, tail } = partsOf(code);
  findSnippets(parts);
  const waiting = new Set(parts);
  let [body, kind] = ['', undefined];
  while (waiting.size > 0) {
    const ready = [...waiting].filter(({ needs }) => !needs.some((part) => waiting.has(part)));
    const scores = ready.map((part) => familiarity(part, body.length));
    const next = ready[scores.indexOf(Math.max(...scores))];
    waiting.delete(next);
    if (!next.kind) body += next.text + (next.node.type.endsWith('Declaration') ? '' : ';');
    else body = next.kind === kind ? `${body.slice(0, -1)},${next.text};` : `${body}${next.kind} ${next.text};`;
    ({ kind } = next);
    for (const snippet of next.snippets) snippet.at = body.length;
  }
  return head + body + tail;
}
