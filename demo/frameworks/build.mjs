import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';

/** Vue must be told which tags are custom elements. React and Svelte go by the hyphen. */
const compilerOptions = { isCustomElement: (tag) => tag.startsWith('puzzle-') };

function components(isServer) {
  const compilers = {
    svelte: (source) => compile(source, { generate: isServer ? 'server' : 'client' }).js.code,
    vue(source) {
      const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
      const templateOptions = { ssr: isServer, compilerOptions };
      return compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions }).content;
    },
  };
  const load = ({ path }) => ({ contents: compilers[path.split('.').at(-1)](readFileSync(path, 'utf8')) });
  return { name: 'components', setup: (bundler) => bundler.onLoad({ filter: /\.(svelte|vue)$/ }, load) };
}

/** Writes an app's `index.html`, `browser.js` and `server.mjs` into `out`. `folder` holds its source. */
export async function buildApp(folder, out) {
  const shared = { bundle: true, jsx: 'automatic', logLevel: 'error' };
  await build({
    ...shared,
    entryPoints: [join(folder, 'browser')],
    outfile: join(out, 'browser.js'),
    plugins: [components(false)],
  });
  await build({
    ...shared,
    entryPoints: [join(folder, 'server')],
    outfile: join(out, 'server.mjs'),
    plugins: [components(true)],
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
  const page =
    '<!doctype html><meta charset="utf-8"><title>Demo</title><div id="app"></div><script src="browser.js"></script>';
  writeFileSync(join(out, 'index.html'), page);
}
