import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { REPORT, apiReport } from './api-report.js';

test('the public API is as reported: after adding to it, run `npm run api`; nothing released may change', () => {
  assert.deepEqual(apiReport().split('\n'), readFileSync(REPORT, 'utf8').split(/\r?\n/));
});
