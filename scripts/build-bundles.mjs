import { rollup } from 'rollup';

/** Our own modules as the builds so far have compiled them, by id. Every build compiles them alike. */
const compiled = new Map();
let reading = Promise.resolve();

function onwarn({ code, message }) {
  if (code === 'CIRCULAR_DEPENDENCY' && !message.includes('node_modules')) throw new Error(message);
  // The JSX entry is only types.
  if (code !== 'EMPTY_BUNDLE') console.warn(message);
}

async function read(options) {
  // Where an import leads differs between builds: the lazy ones swap a module, and some leave Lit out.
  const modules = [...compiled.values()].map((module) => ({ ...module, resolvedIds: {} }));
  const build = await rollup({ ...options, onwarn, cache: { modules } });
  for (const module of build.cache.modules) if (module.id.endsWith('.ts')) compiled.set(module.id, module);
  return build;
}

/** Builds read the source in turn, to share the cache. Their minifiers run meanwhile, in other threads. */
export async function bundle({ output, ...options }) {
  reading = reading.then(() => read(options));
  await (await reading).write(output);
}
