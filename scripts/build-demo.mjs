// Writes demo/dist/catalogue.js: the engine and every puzzle in demo/puzzles, as one classic script, so that the
// gallery needs no list of its own and works from any folder, with or without a server.
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';

const FOLDER = 'demo/puzzles';

const puzzles = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.json'))
  .map((file) => ({ name: basename(file, '.json'), source: JSON.parse(readFileSync(join(FOLDER, file), 'utf8')) }));

buildSync({
  stdin: {
    contents: `
      export { genres, parse, serialize } from './src/engine.ts';
      export { layoutNames } from './src/formats/genre-names.ts';
      export { embedAddress, iframeSnippet, scriptSnippet } from './src/formats/snippets.ts';
      export { foggedCells } from './src/model/fog.ts';
      export { sceneToSvg } from './src/scene/svg.ts';
      export const puzzles = ${JSON.stringify(puzzles)};`,
    resolveDir: '.',
  },
  bundle: true,
  minify: true,
  target: 'es2022',
  globalName: 'catalogue',
  outfile: 'demo/dist/catalogue.js',
});
