import { build } from 'esbuild';

/** One file of the source and all that it imports, as text. */
export async function bundledSource(path, options) {
  const { outputFiles } = await build({ entryPoints: [path], bundle: true, minify: true, write: false, ...options });
  return outputFiles[0].text;
}

/** Imports TypeScript without a loader, which would slow down every other import of the build. */
export async function importSource(path) {
  return import(`data:text/javascript,${encodeURIComponent(await bundledSource(path, { format: 'esm' }))}`);
}

export const { inlinable } = await importSource('src/formats/inlinable.ts');
