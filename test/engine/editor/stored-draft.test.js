import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../../../src/editor/draft.ts';
import { DraftStore, readDraft } from '../../../src/editor/stored-draft.ts';
import { dataOf, setterAt } from './support.js';

function storeOver(items) {
  const storage = { getItem: (key) => items[key] ?? null, setItem: (key, value) => (items[key] = value) };
  return new DraftStore(() => storage, 'setter');
}

test('a draft of version 1 opens in every release', () => {
  const { draft } = readDraft(
    '{"version":1,"genre":"nonogram","data":{"top":["1","1"],"left":["1","1"]},"meta":{"title":"Two"},"picture":[[0,1],[1,0]]}',
  );
  assert.deepEqual([compile(draft).meta.title, draft.picture.join(' ')], ['Two', '0,1 1,0']);
});

test('a draft whose clues do not fit together is kept', () => {
  const { workshop, data } = setterAt('kakuro').use('Across total').drag('r1c1').type('7');
  assert.match(workshop.problem, /no cells to add up/);
  const store = storeOver({});
  assert.ok(store.save({ draft: workshop.draft }));
  assert.deepEqual(dataOf(store.load().draft), data);
});

test('what cannot be read is passed over, and put aside', () => {
  for (const written of [
    '{"version":1,"genre":"akari","data":{"gr',
    'null',
    '{"version":2,"genre":"akari","data":{"grid":["."]}}',
    '{"version":1,"genre":"chess","data":{}}',
    '{"version":1,"genre":"logic","data":{"categories":[]}}',
    '{"version":1,"genre":"heyawake","data":{"grid":[".."],"rooms":["a"]}}',
    '{"version":1,"genre":"nonogram","data":{"top":["1"],"left":["1"]},"picture":[[1,1]]}',
  ]) {
    const items = { 'setter:draft': written };
    assert.equal(storeOver(items).load(), undefined, written);
    assert.equal(items['setter:draft:unread'], written);
  }
});

test('blocked storage does not throw', () => {
  const store = new DraftStore(() => assert.fail('blocked'), 'setter');
  assert.deepEqual([store.load(), store.save({ draft: setterAt('akari').workshop.draft })], [undefined, false]);
});
