import { build } from 'esbuild';

const isTestFile = (path) => path.endsWith('.test.js');

/** Serves each test file as one bundle, as fetching its few hundred modules takes longer than most files' tests. */
export function bundlePlugin() {
  return {
    name: 'bundle',
    async serve({ path }) {
      if (!isTestFile(path)) return undefined;
      const { outputFiles } = await build({
        entryPoints: [`.${path}`],
        // Nothing is written. This only anchors the paths of the source map.
        outfile: `.${path}.bundle`,
        write: false,
        bundle: true,
        format: 'esm',
        target: 'es2022',
        sourcemap: 'inline',
        sourcesContent: false,
        external: ['/__web-dev-server__web-socket.js'],
        preserveSymlinks: true,
        // `sideEffects` in package.json describes the build, and not the source.
        ignoreAnnotations: true,
      });
      return outputFiles[0].text;
    },
  };
}

/** Ends each test file with a call that keeps only the tests whose titles match. */
export function filterPlugin(pattern) {
  const ending = `import { keepTests } from '/test/browser/support/driver/filter.js';
    keepTests(${JSON.stringify(pattern)});`;
  return {
    name: 'filter',
    transform: ({ path, body }) => (pattern && isTestFile(path) ? `${body}\n${ending}` : undefined),
  };
}
