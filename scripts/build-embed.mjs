// Writes the iframe page: one file, whose policy lets nothing run but its own script.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { inlinable } from '../src/formats/snippets.ts';

const [frame] = buildSync({
  entryPoints: ['src/embed/frame.ts'],
  bundle: true,
  minify: true,
  write: false,
}).outputFiles;
const script = [readFileSync('dist/puzzle-player.js', 'utf8'), frame.text].map(inlinable).join('');
const page = readFileSync('src/embed/page.html', 'utf8').replaceAll('\r\n', '\n');
const [, style] = /<style>(.*)<\/style>/s.exec(page);
const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; connect-src *`;
const filled = page.replace('%POLICY%', policy).replace('<script></script>', () => `<script>${script}</script>`);
writeFileSync('dist/embed.html', filled);
