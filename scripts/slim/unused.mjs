import { isFunction, keyOf, nodesOf, parse, withoutMembers } from './syntax.mjs';

const isInert = (value) => isFunction(value) || value.type === 'Literal';

/** Drops the methods and constants that have one of these names and are never read, which tree shaking cannot. */
export function withoutUnread(code, names) {
  const nodes = nodesOf(parse(code));
  const reads = nodes.flatMap((node) => (node.type === 'ObjectPattern' ? node.properties : node.object ? node : []));
  const read = new Set(reads.map((node) => keyOf(node)?.name));
  const unread = nodes
    .filter(({ type }) => type === 'ObjectExpression' || type === 'ClassBody')
    .flatMap(({ properties, body }) => properties ?? body)
    .filter((member) => names.has(keyOf(member)?.name) && !read.has(member.key.name))
    .filter(({ value }) => value && isInert(value));
  return unread.length > 0 ? withoutUnread(withoutMembers(code, unread), names) : code;
}
