/** Every node of an ESTree syntax tree. */
export function* nodesOf(node) {
  if (typeof node !== 'object' || node === null) return;
  if (node.type) yield node;
  for (const child of Object.values(node)) yield* nodesOf(child);
}

/** Rewrites the text of each node. Of two nodes that overlap, the outer one counts. */
export function rewrite(code, nodes, change) {
  let [done, rewritten] = [0, ''];
  for (const { start, end } of nodes.toSorted((a, b) => a.start - b.start)) {
    if (start < done) continue;
    rewritten += code.slice(done, start) + change(code.slice(start, end));
    done = end;
  }
  return { code: rewritten + code.slice(done), map: null };
}
