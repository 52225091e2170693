import { rollup } from 'rollup';

/** The package's modules, each with its declarations. */
export const ENTRIES = Object.fromEntries(
  ['index', 'engine', 'editor', 'tiles', 'jsx'].map((name) => [name, `src/${name}.ts`]),
);

function onwarn({ code, message }) {
  if (code === 'CIRCULAR_DEPENDENCY' && !message.includes('node_modules')) throw new Error(message);
  // The JSX entry is only types.
  if (code !== 'EMPTY_BUNDLE') console.warn(message);
}

export async function bundle({ output, ...options }) {
  // Rollup's own cache holds syntax trees, which cost more to store and to read back than to parse again.
  await (await rollup({ ...options, onwarn, cache: false })).write(output);
}
