import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { check, genres, grade, parse, serialize } from '../../dist/engine.js';
import { useBrowser, useServer } from './site.js';

const frozen = (file) =>
  readFileSync(`test/frozen/${file}`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const FROZEN = frozen('version-1.jsonl');

const open = useBrowser();
const site = useServer(() => ({
  '/': '<!doctype html><script src="/player.js"></script>',
  '/player.js': readFileSync('dist/puzzle-player.js'),
  '/editor': '<!doctype html><script src="/editor.js"></script>',
  '/editor.js': readFileSync('dist/puzzle-editor.js'),
}));

/** Runs in the page. */
async function reopen({ stored, genre }, sources) {
  const show = async (puzzle) => {
    const player = Object.assign(document.createElement('puzzle-player'), { puzzle, genre });
    const ready = new Promise((resolve) => player.addEventListener('puzzle-ready', ({ detail }) => resolve(detail.id)));
    document.body.replaceChildren(player);
    const game = { id: await ready, marks: player.marks, elapsed: player.elapsed, saved: player.save() };
    player.undo();
    return { ...game, canUndo: JSON.stringify(player.marks) !== JSON.stringify(game.marks) };
  };
  localStorage.setItem(stored.key, stored.text);
  const games = [];
  for (const source of sources) games.push(await show(source));
  return games;
}

/** Runs in the page. */
async function reopenDraft(text) {
  localStorage.setItem('puzzle-editor:draft', text);
  const editor = document.createElement('puzzle-editor');
  document.body.replaceChildren(editor);
  await editor.updateComplete;
  return { saved: editor.save(), setAside: localStorage.getItem('puzzle-editor:draft:unread') };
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
    for (const { saved, ...game } of await page.evaluate(reopen, entry, [entry.compact, entry.saved])) {
      assert.deepEqual(game, { id: entry.id, marks: entry.marks, elapsed: 83_000, canUndo: true }, entry.name);
      assert.deepEqual(parse(saved).progress, JSON.parse(entry.stored.text), entry.name);
    }
  }
  assert.deepEqual(problems, []);
});

test('puzzles in foreign formats keep the ids of version 1, and find the progress stored under them', async () => {
  const { page, problems } = await open(site());
  for (const entry of frozen('version-1-imports.jsonl')) {
    const [{ saved, ...game }] = await page.evaluate(reopen, entry, [entry.source]);
    assert.deepEqual(game, { id: entry.id, marks: entry.marks, elapsed: 83_000, canUndo: true }, entry.name);
    assert.deepEqual(parse(saved).progress, JSON.parse(entry.stored.text), entry.name);
  }
  assert.deepEqual(problems, []);
});

test('version 1 drafts open whole in the editor', async () => {
  const { page, problems } = await open(`${site()}/editor`);
  for (const { name, text } of frozen('version-1-drafts.jsonl')) {
    const { saved, setAside } = await page.evaluate(reopenDraft, text);
    const { genre, data, meta } = JSON.parse(text);
    assert.equal(setAside, null, name);
    // The clues of a blank board need not fit together yet.
    if (saved || !name.startsWith('blank')) assert.equal(saved, serialize(parse({ genre, data, meta })), name);
  }
  assert.deepEqual(problems, []);
});

test('a version 1 profile loads, and its scores count', async () => {
  const [profile] = frozen('version-1-profile.json');
  const puzzle = parse({ genre: 'akari', data: { grid: ['...', '.4.', '...'] } });
  const [own, usual] = [await grade(puzzle, { profile }), await grade(puzzle)];
  assert.ok(own.score > usual.score, `${own.score} with a dearer "direct", and ${usual.score} without`);
});
