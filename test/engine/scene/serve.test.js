import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { serve } from '../../../scripts/serve.mjs';

const root = mkdtempSync(join(tmpdir(), 'puzzle-site-'));
mkdirSync(join(root, 'dist/site'), { recursive: true });
for (const file of ['dist/site/index.html', 'package.json']) writeFileSync(join(root, file), '');
after(() => rmSync(root, { recursive: true }));

const server = await serve(root, 0);
const { address, port } = server.address();
after(() => server.close());

/** Unlike `fetch`, this sends the path as it is written. */
function request(path) {
  return new Promise((resolve, reject) => {
    get({ host: address, port, path, agent: false }, (response) => resolve(response.resume())).on('error', reject);
  });
}

test('the demo is served on loopback', async () => {
  assert.equal(address, '127.0.0.1');
  assert.equal((await request('/')).headers.location, '/demo/');
  assert.match((await request('/demo/?x=1')).headers['content-type'], /^text\/html/);
});

test('nothing outside the site and dist/ is served, and a bad address does no harm', async () => {
  for (const path of ['/package.json', '/demo/../package.json', '/demo/%2e%2e/package.json', '/demo/%', '/demo/none']) {
    assert.equal((await request(path)).statusCode, 404, path);
  }
});

test('a port that is taken gives way to a free one', async () => {
  const second = await serve(root, port);
  assert.notEqual(second.address().port, port);
  second.close();
});
