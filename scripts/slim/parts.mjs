import { isFunction, keyOf, nodesOf, parse, scopesOf } from './syntax.mjs';

const RUNS_CODE = /^(Call|New|TaggedTemplate|Member)Expression$|^Spread|^ObjectPattern/;

const isMethod = ({ key, value, kind }) => !!key && !!value && isFunction(value) && kind !== 'constructor';
const isDeferred = (node) => isFunction(node) || (node.type === 'PropertyDefinition' && !node.static);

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
  const { script, statements } = scopesOf(parse(code));
  const parts = statements.flatMap((statement) =>
    (statement.declarations ?? [statement]).map((node) => ({
      node,
      kind: statement.kind,
      text: code.slice(node.start, node.end).replace(/;$/, ''),
    })),
  );
  const partAt = ({ start }) => parts.find(({ node }) => start < node.end);
  const sources = new Map();
  for (const { identifiers, references } of script.variables) {
    // A statement may change whatever it names, so it counts as a declaration of it.
    const changers = references
      .map(({ identifier }) => partAt(identifier))
      .filter(({ node }) => node.type.endsWith('Statement'));
    for (const { identifier } of references.filter(({ init }) => !init))
      sources.set(identifier, [...identifiers.map(partAt), ...changers]);
  }
  for (const part of parts) {
    const reached = reachOf(part, (node) => sources.get(node) ?? []);
    part.needs = reached.filter(({ node }) => node.start < part.node.start || isFunction(node.init ?? node));
  }
  return { parts, head: code.slice(0, statements[0].start), tail: code.slice(statements.at(-1).end) };
}
