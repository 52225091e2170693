import { nodesOf, withoutMembers } from './syntax.mjs';

const CODEC_FILE = /[\\/]src[\\/](codecs|genres|formats)[\\/]/;

const isSpread = ({ type }) => type === 'SpreadElement';

/** A field of our JSON has a `shape`, and must still write, for saved games. Any other `write` is another format's. */
function unusedMembers({ properties }) {
  const member = (name) => properties.find(({ key }) => key?.name === name);
  if (member('shape')) return member('write') || properties.some(isSpread) ? [member('shape')] : [];
  return member('write') && !properties.some(isSpread) ? [member('write')] : [];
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
