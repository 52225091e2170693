import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { check, genres, parse, serialize } from '../../dist/engine.js';
import { useBrowser, useServer } from './site.js';

const FROZEN = readFileSync('test/frozen/version-1.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const open = useBrowser();
const site = useServer(() => ({
  '/': '<!doctype html><script src="/player.js"></script>',
  '/player.js': readFileSync('dist/puzzle-player.js'),
}));

/** Runs in the page. */
async function reopen({ compact, saved, stored }) {
  const show = async (puzzle) => {
    const player = Object.assign(document.createElement('puzzle-player'), { puzzle });
    const ready = new Promise((resolve) => player.addEventListener('puzzle-ready', ({ detail }) => resolve(detail.id)));
    document.body.replaceChildren(player);
    const game = { id: await ready, marks: player.marks, elapsed: player.elapsed, saved: player.save() };
    player.undo();
    return { ...game, canUndo: JSON.stringify(player.marks) !== JSON.stringify(game.marks) };
  };
  localStorage.setItem(stored.key, stored.text);
  return [await show(compact), await show(saved)];
}

test('every genre has frozen strings: after adding one, run `npm run freeze`', () => {
  const frozenGenres = new Set(FROZEN.map(({ compact }) => parse(compact).genre));
  assert.deepEqual([...frozenGenres].sort(), genres.map(({ name }) => name).sort());
});

test('version 1 puzzles open whole, and accept their answers', () => {
  for (const { name, compact, json, saved, answer } of FROZEN) {
    for (const puzzle of [compact, json, saved].map((text) => parse(text))) {
      const { genre, data, meta } = JSON.parse(serialize(puzzle, { format: 'json' }));
      assert.deepEqual({ version: 1, genre, data, meta }, JSON.parse(json), name);
      assert.equal(check(puzzle, answer).status, 'solved', name);
    }
  }
});

test('version 1 saved games and stored progress open whole in the script', async () => {
  const { page, problems } = await open(site());
  for (const entry of FROZEN) {
    for (const { saved, ...game } of await page.evaluate(reopen, entry)) {
      assert.deepEqual(game, { id: entry.id, marks: entry.marks, elapsed: 83_000, canUndo: true }, entry.name);
      assert.deepEqual(parse(saved).progress, JSON.parse(entry.stored.text), entry.name);
    }
  }
  assert.deepEqual(problems, []);
});
