import { analyze } from 'eslint-scope';
import { isFunction, keyOf, nodesOf, parse } from './syntax.mjs';

const RUNS_CODE = /^(Call|New|TaggedTemplate|Member)Expression$|^Spread|^ObjectPattern/;

const isMethod = ({ key, value, kind }) => !!key && !!value && isFunction(value) && kind !== 'constructor';
const isDeferred = (node) => isFunction(node) || (node.type === 'PropertyDefinition' && !node.static);

const isPlainFunction = (node) =>
  isFunction(node) &&
  !node.generator &&
  !node.async &&
  !nodesOf(node).some(({ type, name }) => type === 'ThisExpression' || name === 'arguments');

/** A function declaration in the form that most of the script's other functions have. */
function asArrow({ id, params, body }, code) {
  const [{ type, argument } = {}, more] = body.body;
  const isBare = type === 'ReturnStatement' && !more && !argument.expressions?.length && code[argument.start] !== '{';
  const { start, end } = isBare ? argument : body;
  const head = params.length === 1 && params[0].name ? params[0].name : code.slice(id.end, body.start);
  return `${id.name}=${head}=>${code.slice(start, end)}`;
}

/**
 * The parts that running one may reach. Any function that is named may be called, but a method only once its name has
 * been read. Were that ever too bold, the script would fail as it loads.
 */
function reachOf(part, sourcesOf) {
  const atOnce = nodesOf(part.node, isDeferred);
  if (!atOnce.some(({ type }) => RUNS_CODE.test(type))) return atOnce.flatMap(sourcesOf);
  const [reached, running, read, methods] = [new Set(), new Set([part.node]), new Set(), []];
  for (const body of running) {
    for (const node of nodesOf(body, isMethod)) {
      for (const source of sourcesOf(node)) running.add(source.node) && reached.add(source);
      if (isMethod(node)) methods.push(node);
      else read.add(keyOf(node)?.name);
    }
    for (const method of methods) if (read.has(keyOf(method)?.name)) running.add(method.value);
  }
  return [...reached];
}

/** The top-level declarations and statements of a minified script, each with those that it `needs` to come first. */
export function partsOf(code) {
  const { scopes } = analyze(parse(code), { ecmaVersion: 2022, sourceType: 'module' });
  const scope = scopes.find(({ block }) => isFunction(block));
  const statements = scope.block.body.body.filter(({ directive }) => !directive);
  const parts = statements.flatMap((statement) =>
    (statement.declarations ?? [statement]).map((node) =>
      isPlainFunction(node)
        ? { node, kind: 'let', text: asArrow(node, code) }
        : { node, kind: statement.kind, text: code.slice(node.start, node.end).replace(/;$/, '') },
    ),
  );
  const partAt = ({ start }) => parts.find(({ node }) => start < node.end);
  const sources = new Map();
  for (const { identifiers, references } of scope.variables) {
    // A statement may change whatever it names, so it counts as a declaration of it.
    const changers = references
      .map(({ identifier }) => partAt(identifier))
      .filter(({ node }) => node.type.endsWith('Statement'));
    for (const { identifier } of references) sources.set(identifier, [...identifiers.map(partAt), ...changers]);
  }
  for (const part of parts) {
    const reached = reachOf(part, (node) => sources.get(node) ?? []);
    part.needs = reached.filter(({ node }) => node.start < part.node.start || isFunction(node));
  }
  return { parts, head: code.slice(0, statements[0].start), tail: code.slice(statements.at(-1).end) };
}
