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

/** A rollup plugin that tells the minifier which parts of Lit the player never reaches. */
export const trimLit = {
  name: 'trim-lit',
  transform(code, id) {
    if (!isLit(id)) return null;
    if (id.includes('directive')) this.error('The player is built without directives. See NEVER_SET.');
    const reads = nodesOf(this.parse(code)).filter((node) => node.object && NEVER_SET.test(keyOf(node)?.name));
    return { code: rewrite(code, reads, () => '(void 0)'), map: null };
  },
};
