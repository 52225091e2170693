import { keyOf, nodesOf, rewrite } from './syntax.mjs';

/** Lit looks for these, and the player sets none: hooks for old polyfills, options of properties, and directives. */
const NEVER_SET = /^(ShadyCSS|\w+(Polyfill|Hydrate)Support|useDefault|noAccessor|creationScope|_\$litDirective\$)$/;

/** Lit's members that only a subclass would use, and the script's element has none. */
const FOR_SUBCLASSES = [
  'addInitializer createProperty finalize finalizeStyles getPropertyDescriptor getPropertyOptions shadowRootOptions',
  'elementStyles styleSheet converter fromAttribute toAttribute hasChanged useDefault wrapped',
  'createRenderRoot enableUpdating firstUpdated getUpdateComplete scheduleUpdate shouldUpdate updated willUpdate',
  'renderOptions renderBefore setConnected startNode endNode strings ctor',
].flatMap((names) => names.split(' '));

/** Whether one of Lit's property names may be changed or dropped. */
export const isHiddenInLit = (name) => name.startsWith('_$') || FOR_SUBCLASSES.includes(name);

export const isLit = (id) => /node_modules[\\/]@?lit/.test(id);

/** What a piece of Lit comes to in the player, if that is known. */
function valueOf(node) {
  if (node.object && NEVER_SET.test(keyOf(node)?.name)) return '(void 0)';
  // The player has no decorators, and need not leave its copy's version on the page.
  if (node.computed && node.property?.property?.name === 'metadata') return 'null';
  if (node.operator === '??=' && /(Versions|etadata)$/.test(node.left.property?.name)) return '[]';
  // Its errors are about templates that are wrongly written, which the tests would have met.
  return node.type === 'ThrowStatement' && node.argument.callee?.name === 'Error' ? 'throw Error();' : undefined;
}

/** A rollup plugin that tells the minifier which parts of Lit the player never reaches. */
export const trimLit = {
  name: 'trim-lit',
  transform(code, id) {
    if (!isLit(id)) return null;
    if (id.includes('directive')) this.error('The player is built without directives. See NEVER_SET.');
    return { code: rewrite(code, nodesOf(this.parse(code)).filter(valueOf), (_, node) => valueOf(node)), map: null };
  },
};

/** A rollup plugin that makes lz-string a module, in place of its ending for every kind of loader. */
export const trimLzString = {
  name: 'trim-lz-string',
  transform: {
    order: 'pre',
    handler: (code, id) =>
      id.endsWith('lz-string.js') ? code.replace(/^if \(typeof define[^]*/m, 'export default LZString;') : null,
  },
};
