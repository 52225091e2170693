import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import builds from '../rollup.config.mjs';
import { inlinable } from '../src/formats/snippets.ts';
import { puzzleSchema } from '../src/formats/schema.ts';
import { isBuilt, stampAsBuilt } from './build-stamp.mjs';
import { runOrExit } from './prepare.mjs';

/** The iframe page: one file, whose policy lets nothing run but its own script. */
function embedPage() {
  const [frame] = buildSync({
    entryPoints: ['src/embed/frame.ts'],
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  const script = inlinable(readFileSync('dist/puzzle-player.js', 'utf8') + frame.text);
  const page = readFileSync('src/embed/page.html', 'utf8').replaceAll('\r\n', '\n');
  const [, style] = /<style>(.*)<\/style>/s.exec(page);
  const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; connect-src *`;
  return page.replace('%POLICY%', policy).replace('<script></script>', () => `<script>${script}</script>`);
}

function warn({ code, message }) {
  // The JSX entry is only types.
  if (code !== 'EMPTY_BUNDLE') console.warn(message);
}

if (isBuilt()) process.exit(0);

const partial = process.env.ONLY !== undefined;
if (!partial) rmSync('dist', { recursive: true, force: true });
for (const { output, ...options } of builds) await (await rollup({ ...options, onwarn: warn })).write(output);
if (!partial) {
  chmodSync('dist/cli.js', 0o755);
  writeFileSync('dist/embed.html', embedPage());
  writeFileSync('dist/schema.json', `${JSON.stringify(puzzleSchema(), null, 2)}\n`);
  runOrExit('npx', ['cem', 'analyze', '--config', 'scripts/manifest.config.mjs', '--quiet']);
  await import('./build-demo.mjs');
  if (!process.env.QUICK) stampAsBuilt();
}
