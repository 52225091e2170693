import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { bundledSource, inlinable } from './build-source.mjs';

const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Writes the iframe page: one file, whose policy lets nothing run but its own script. */
export async function buildEmbed() {
  const frame = await bundledSource('src/embed/frame.ts');
  const script = [readFileSync('dist/puzzle-player.js', 'utf8'), frame].map(inlinable).join('');
  const page = readFileSync('src/embed/page.html', 'utf8').replaceAll('\r\n', '\n');
  const [, style] = /<style>(.*)<\/style>/s.exec(page);
  const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}; img-src data:; connect-src *`;
  const filled = page.replace('%POLICY%', policy).replace('<script></script>', () => `<script>${script}</script>`);
  writeFileSync('dist/embed.html', filled);
}
