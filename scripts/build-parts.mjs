// How the lazy build is cut into files. Left alone, rollup makes a file of every set of modules that some genres share.
import { resolve } from 'node:path';

const within = (folder, ...names) => names.map((name) => resolve(`src/${folder}/${name}.ts`));

/** Small files that are used together. As one part each, they take fewer requests and compress better. */
const SHARED_PARTS = {
  basics: [
    ...within('codecs', 'packings', 'text'),
    ...within('model', 'network'),
    ...within('genres/shared', 'clues', 'houses'),
    ...within('rules', 'counting/cardinality', 'counting/count', 'values/forbidden', 'shared/once', 'digits/distinct'),
  ],
  pairs: within('rules/digits', 'pair', 'supports'),
  candidates: within('rules', 'shared/candidates', 'sums/sum-bounds'),
  orders: within('rules/digits', 'consecutive', 'increasing', 'tuples', 'visible'),
  sums: [
    ...within('rules/sums', 'sum', 'combinations', 'partial-sums', 'implied-sums', 'subtotals'),
    ...within('rules/sums', 'areas', 'leftovers', 'leftover-wording'),
    ...within('rules/shared', 'presence'),
  ],
  rooms: [...within('codecs', 'room-packing', 'borders'), ...within('genres/shared', 'rooms')],
  shading: [...within('genres/shared', 'shading'), ...within('rules/regions', 'connected', 'ways-out', 'pieces')],
};

let core;

/** The core is named too, or rollup would split it by what each shared part needs of it. */
export function partOf(id, { getModuleInfo }) {
  if (!core) {
    core = new Set([resolve('src/index.ts')]);
    for (const file of core) for (const imported of getModuleInfo(file).importedIds) core.add(imported);
  }
  return core.has(id) ? 'core' : Object.keys(SHARED_PARTS).find((part) => SHARED_PARTS[part].includes(id));
}

/** Names a genre's or a reader's file after its folder. */
export function partName({ moduleIds, name }) {
  const [, folder] = /(\w+)[\\/](?:index|reader)\.ts$/.exec(moduleIds.at(-1)) ?? [];
  return folder === 'src' ? 'core' : (folder ?? name);
}
