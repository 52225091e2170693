import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const STAMP = 'node_modules/.cache/build-stamp';
const INPUTS = [
  'src',
  'scripts',
  'demo/puzzles',
  'rollup.config.mjs',
  'tsconfig.json',
  'node_modules/.package-lock.json',
];
const OUTPUTS = ['dist', 'demo/dist'];

const filesIn = (path) =>
  statSync(path).isFile()
    ? [path]
    : readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)));

function fingerprint() {
  const hash = createHash('sha256');
  for (const file of [...INPUTS, ...OUTPUTS].filter(existsSync).flatMap(filesIn))
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** Whether a full build has made exactly these outputs from exactly these inputs. Installing from git asks twice. */
export function isBuilt() {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint();
}

export function stampAsBuilt() {
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, fingerprint());
}
