import lzString from 'lz-string';
import { minify as terser } from 'terser';
import { withNumberedArguments } from './arguments.mjs';
import { inlined } from './inline.mjs';
import { isHiddenInLit, isLit } from './libraries.mjs';
import { internalNames } from './names.mjs';
import { inOrderOfLikeness } from './order.mjs';
import { renamed } from './rename.mjs';
import { keyOf, nodesOf, parse, rewrite } from './syntax.mjs';
import { uniform } from './uniform.mjs';
import { withoutUnread } from './unused.mjs';

const BANNER = '/*! puzzle-player (MIT), with lit (BSD-3-Clause, Google LLC) and lz-string (MIT, Pieroxy) */\n';

const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

async function minified(script) {
  const constants = nodesOf(parse(script)).filter(({ kind }) => kind === 'const');
  const keywords = constants.map(({ start }) => ({ start, end: start + 'const'.length }));
  const { code } = await terser(
    rewrite(script, keywords, () => 'let'),
    // A key in brackets stays in them, where it is safe from renaming.
    {
      ecma: 2022,
      compress: { passes: 2, properties: false, computed_props: false, unsafe_arrows: true, lhs_constants: false },
      format: { comments: false },
    },
  );
  // A host page may be in any encoding, and terser leaves the characters of tagged templates as they are.
  return code.replace(/[\x80-\uffff]/g, escapeUnit);
}

/** Our internal properties that Lit does not use too, Lit's own private ones, and lz-string's codecs. */
function renamable({ facadeModuleId, modules }) {
  const lit = Object.keys(modules).filter(isLit);
  const theirs = new Set(
    lit.flatMap((id) => nodesOf(parse(modules[id].code ?? '')).map((node) => keyOf(node)?.name ?? '')),
  );
  const libraries = [...[...theirs].filter(isHiddenInLit), ...Object.keys(lzString)];
  return new Map([
    ...[...internalNames(facadeModuleId)].filter(([name]) => !theirs.has(name)),
    ...libraries.map((name) => [name, { mayBeAbsent: true }]),
  ]);
}

/** A rollup plugin that minifies a classic script. */
export const minify = { name: 'minify', renderChunk: async (code) => BANNER + (await minified(code)) };

/** Like `minify`, but as small as can be once gzipped. QUICK=1 leaves out the searches, which take most of the time. */
export const minifyForGzip = {
  name: 'minify-for-gzip',
  async renderChunk(code, chunk) {
    const names = renamable(chunk);
    const small = await minified(withoutUnread(withNumberedArguments(code, chunk.modules), names));
    const searches = !process.env.QUICK;
    const ordered = inOrderOfLikeness(inlined(uniform(small)), searches);
    return BANNER + renamed(ordered, names, searches);
  },
};
