import { isFunction, nodesOf, parse, rewrite, scopesOf } from './syntax.mjs';

/** Turns `{ a }` into `{ a: a }`, so that key and variable can be renamed apart, and gives strings the quotes of templates. */
function spelledAlike(code) {
  const nodes = nodesOf(parse(code));
  const quoted = new Set(nodes.map(({ key, directive, expression }) => (directive ? expression : key)));
  const strings = nodes.filter((node) => node.type === 'Literal' && /^"[^`$]*$/.test(node.raw) && !quoted.has(node));
  const shorthands = nodes.filter(({ shorthand }) => shorthand);
  return rewrite(code, [...shorthands, ...strings], (text, { key }) =>
    key ? `${key.name}:${text}` : `\`${text.slice(1, -1)}\``,
  );
}

const isPlainFunction = (node) =>
  isFunction(node) &&
  !node.generator &&
  !node.async &&
  !nodesOf(node).some(({ type, name }) => type === 'ThisExpression' || name === 'arguments');

function asArrow(text, { id, params, body, start: offset }) {
  const [{ type, argument } = {}, more] = body.body;
  const slice = (start, end) => text.slice(start - offset, end - offset);
  const result =
    type === 'ReturnStatement' &&
    !more &&
    argument.type !== 'SequenceExpression' &&
    slice(argument.start, argument.end);
  const head = params.length === 1 && params[0].name ? params[0].name : slice(id.end, body.start);
  return `let ${id.name}=${head}=>${result && result[0] !== '{' ? result : slice(body.start, body.end)};`;
}

/** Gives each top-level variable a name that no local one hides, so that code can move from one scope to another. */
function withUnhiddenNames(code) {
  const { script, scopes } = scopesOf(parse(code));
  const inner = scopes.flatMap((scope) => (scope === script ? [] : scope.variables));
  const taken = new Set(inner.map(({ name }) => name));
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];
  const names = letters.slice(0, 26).flatMap((first) => letters.map((second) => first + second));
  const free = names.filter((name) => !taken.has(name));
  const uses = script.variables.flatMap(({ identifiers, references }, index) => {
    // A class has a second variable, for the uses inside it.
    const twins = inner.filter((variable) => variable.identifiers[0] === identifiers[0]);
    const all = [...references, ...twins.flatMap((twin) => twin.references)].map(({ identifier }) => identifier);
    return [...identifiers, ...all].map(({ start, end }) => ({ start, end, name: free[index] ?? `$${index}` }));
  });
  return rewrite(code, uses, (_, { name }) => name);
}

/**
 * Writes like things alike in a minified script, which gzip rewards and the later steps count on. Top-level functions
 * become arrows and are no longer hoisted, so the script must then be put in order.
 */
export function uniform(minified) {
  const code = withUnhiddenNames(spelledAlike(minified));
  return rewrite(code, scopesOf(parse(code)).statements.filter(isPlainFunction), asArrow);
}
