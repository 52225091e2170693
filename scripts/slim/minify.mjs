import { minify as terser } from 'terser';
import { internalNames } from './names.mjs';
import { nodesOf, rewrite } from './syntax.mjs';

const BANNER = '/*! puzzle-player (MIT), with lit (BSD-3-Clause, Google LLC) and lz-string (MIT, Pieroxy) */';

const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

function shortNames({ modules }) {
  const libraries = Object.keys(modules).filter((id) => id.includes('node_modules'));
  const names = internalNames(libraries.map((id) => modules[id].code).join(''));
  return { properties: { builtins: true, regex: new RegExp(`^(${names.join('|')})$`) } };
}

/** A rollup plugin that minifies a classic script. With `names`, it shortens our internal property names too. */
export const minify = ({ names }) => ({
  name: 'minify',
  async renderChunk(code, chunk) {
    const constants = [...nodesOf(this.parse(code))].filter(({ kind }) => kind === 'const');
    const keywords = constants.map(({ start }) => ({ start, end: start + 'const'.length }));
    const minified = await terser(rewrite(code, keywords, () => 'let').code, {
      ecma: 2022,
      compress: { passes: 2 },
      mangle: names ? shortNames(chunk) : true,
      format: { comments: false, preamble: BANNER },
    });
    // A host page may be in any encoding, and terser leaves the characters of tagged templates as they are.
    return minified.code.replace(/[\x80-\uffff]/g, escapeUnit);
  },
});
