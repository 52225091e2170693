import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';

const RUNNER = 'node_modules/@web/test-runner/dist/bin.js';

test('a browser test that fails or times out leaves the next one clean', () => {
  const { stdout } = spawnSync(process.execPath, [RUNNER, '--files', 'test/browser/support/driver/spilling.js'], {
    env: { ...process.env, TEST_BROWSER: 'chromium', TEST_NAME: '' },
    encoding: 'utf8',
  });
  const report = stripVTControlCharacters(stdout);
  const failures = [...report.matchAll(/isolation > (.*)\n\s*\w*Error: (on purpose|Timeout|.*)/g)];
  assert.deepEqual(
    failures.map(([, title, cause]) => [title, cause]),
    [
      ['FAILS: throws', 'on purpose'],
      ['FAILS: times out during long input', 'Timeout'],
      ['FAILS: times out while it polls', 'Timeout'],
      ['FAILS: times out and then goes on', 'Timeout'],
    ],
    report,
  );
  assert.match(report, /7 passed, 4 failed/);
});
