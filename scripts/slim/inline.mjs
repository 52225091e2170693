import { keyOf, nodesOf, parse, rewrite, scopesOf } from './syntax.mjs';

/** Methods that call a function and do not keep it. */
const CALLS_BACK = /^(map|flatMap|filter|some|every|find|findIndex|forEach|reduce|sort|toSorted|replace)$/;

/**
 * Moves each top-level value that is used once to its use, wherever nothing can tell: the use runs once as the script
 * loads, or the value is a pattern without state, or a function that is only called.
 */
export function inlined(code) {
  const program = parse(code);
  const { script, statements } = scopesOf(program);
  const nodes = nodesOf(program);
  const calls = nodes.filter(({ type }) => type === 'CallExpression');
  const called = new Set(
    calls.flatMap((call) => (CALLS_BACK.test(keyOf(call.callee)?.name) ? call.arguments : call.callee)),
  );
  const listed = new Set(
    nodes.flatMap(
      (node) =>
        node.arguments ?? node.elements ?? (node.key ? node.value : node.type === 'SpreadElement' ? node.argument : []),
    ),
  );

  const uses = script.variables.flatMap(({ defs: [{ node: declarator }], references }) => {
    const { id, init } = declarator;
    const [use, another] = references.filter((reference) => !reference.init);
    if (!init || !id.name || !use || another || use.isWrite()) return [];
    const { start, end } = use.identifier;
    const isMovable =
      (use.from === script && /^(Object|Call)Expression$/.test(init.type)) ||
      (init.regex && !/[gy]/.test(init.regex.flags)) ||
      (init.type === 'ArrowFunctionExpression' && called.has(use.identifier) && (end < init.start || start > init.end));
    const needsBrackets = !listed.has(use.identifier) && !init.regex;
    return isMovable ? { start, end, declarator, needsBrackets } : [];
  });

  function textOf({ start, end }) {
    const within = uses.filter((use) => use.start >= start && use.end <= end);
    const shifted = within.map((use) => ({ ...use, start: use.start - start, end: use.end - start }));
    return rewrite(code.slice(start, end), shifted, (_, { declarator: { init }, needsBrackets }) =>
      needsBrackets ? `(${textOf(init)})` : textOf(init),
    );
  }

  const moved = new Set(uses.map(({ declarator }) => declarator));
  return rewrite(code, statements, (_, statement) => {
    const kept = statement.declarations?.filter((declarator) => !moved.has(declarator));
    if (!kept) return textOf(statement);
    return kept.length > 0 ? `${statement.kind} ${kept.map(textOf).join()};` : '';
  });
}
