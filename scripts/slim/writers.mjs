import { nodesOf, withoutMembers } from './syntax.mjs';

const CODEC_FILE = /[\\/]src[\\/](codecs|genres|formats)[\\/]/;

/** A field of our JSON has a `shape`, and must still write, for saved games. Any other `write` is another format's. */
function unusedMembers({ properties }) {
  const member = (name) => properties.find(({ key }) => key?.name === name);
  const mayBeField = member('shape') || properties.some(({ type }) => type === 'SpreadElement');
  if (!member('write')) return [];
  return [mayBeField ? member('shape') : member('write')].filter(Boolean);
}

/**
 * A rollup plugin for the player, which reads every format but writes only ours. Codecs declare both directions in one
 * object, where tree shaking cannot tell them apart. It also drops the shapes, which serve the schema and the editor.
 */
export const dropWriters = {
  name: 'drop-writers',
  transform(code, id) {
    if (!CODEC_FILE.test(id)) return null;
    const members = nodesOf(this.parse(code))
      .filter(({ type }) => type === 'ObjectExpression')
      .flatMap(unusedMembers);
    return { code: withoutMembers(code, members), map: null };
  },
};
