import { analyze } from 'eslint-scope';
import { parseAst } from 'rollup/parseAst';

/** A syntax tree whose nodes also have the `range` that scope analysis asks for. */
export function parse(code) {
  const program = parseAst(code);
  for (const node of nodesOf(program)) node.range = [node.start, node.end];
  return program;
}

/** Every node of an ESTree syntax tree, but none below those that `isLeaf` picks. */
export function nodesOf(node, isLeaf, found = []) {
  if (node.type) found.push(node);
  if (node.type && isLeaf?.(node)) return found;
  for (const child of Object.values(node)) if (child && typeof child === 'object') nodesOf(child, isLeaf, found);
  return found;
}

/** The name of the property that a node reads or defines, unless it is computed. */
export const keyOf = ({ computed, type, property, key }) =>
  computed ? undefined : type === 'MemberExpression' ? property : key;

export const isFunction = ({ type }) => type.includes('Function');

/** The scopes of a script that is wrapped in one function, with that function's scope and its statements. */
export function scopesOf(program) {
  const { scopes, globalScope } = analyze(program, { ecmaVersion: 2022, sourceType: 'module' });
  const script = scopes.find(({ block }) => isFunction(block));
  return { scopes, globalScope, script, statements: script.block.body.body.filter(({ directive }) => !directive) };
}

/** Rewrites the text of each node. Of two nodes that overlap, the outer one counts. */
export function rewrite(code, nodes, change) {
  let [done, rewritten] = [0, ''];
  for (const node of nodes.toSorted((a, b) => a.start - b.start)) {
    if (node.start < done) continue;
    rewritten += code.slice(done, node.start) + change(code.slice(node.start, node.end), node);
    done = node.end;
  }
  return rewritten + code.slice(done);
}

/** Takes members out of their objects and classes. */
export function withoutMembers(code, members) {
  const withComma = ({ start, end }) => ({ start, end: code[end] === ',' ? end + 1 : end });
  return rewrite(code, members.map(withComma), () => '');
}
