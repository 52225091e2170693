import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { explore, firstAnswer, search } from '../../../src/planner/search.ts';
import { finish } from '../../../src/solver/work.ts';
import { forAll } from '../../support/properties.js';

const counting = (changes) => ({
  start: 0,
  key: (number) => number,
  moves: () => [1, 2],
  apply: (number, step) => number + step,
  isGoal: () => false,
  ...changes,
});

/** By relaxing every arc as often as there are nodes. */
function distancesTo(goal, arcs) {
  const distances = arcs.map((_, node) => (node === goal ? 0 : Infinity));
  for (let round = 0; round < arcs.length; round++) {
    arcs.forEach((next, node) => (distances[node] = Math.min(distances[node], ...next.map((to) => distances[to] + 1))));
  }
  return distances;
}

test('the tilt maze in the docs is solved', async () => {
  const [, code] = /tilt maze[^]*?```js\nimport.*([^]*?)```/.exec(readFileSync('docs/moves.md', 'utf8'));
  const run = new Function('search', `return (async () => { ${code}; return moves; })()`);
  assert.deepEqual(await run(search), ['right', 'down']);
});

test('every method finds a shortest path through any graph, also with an uneven estimate', () => {
  const nodes = 10;
  const each = (item) => fc.array(item, { minLength: nodes, maxLength: nodes });
  const graphs = fc.tuple(each(fc.array(fc.nat(nodes - 1), { maxLength: 3 })), each(fc.nat(4)));
  return forAll(
    graphs,
    async ([arcs, quarters]) => {
      const distances = distancesTo(nodes - 1, arcs);
      const plain = counting({
        moves: (node) => arcs[node],
        apply: (_, to) => to,
        isGoal: (node) => node === nodes - 1,
      });
      const guided = { ...plain, estimate: (node) => (Math.min(distances[node], nodes) * quarters[node]) / 4 };
      const pruned = { ...plain, isDead: (node) => distances[node] === Infinity };
      const tight = { maxStates: Math.min(nodes, distances[0] + 1) };
      for (const [problem, options] of [[plain], [pruned], [guided], [guided, tight], [guided, { optimal: false }]]) {
        const { status, moves, optimal } = await search(problem, options);
        assert.equal(status, distances[0] < Infinity ? 'solved' : 'unsolvable');
        assert.ok(moves.every((to, index) => arcs[moves[index - 1] ?? 0].includes(to)));
        assert.equal(optimal, status === 'solved' && options?.optimal !== false);
        if (optimal) assert.equal(moves.length, distances[0]);
        if (status === 'solved') assert.equal(moves.at(-1), nodes - 1);
      }
    },
    300,
  );
});

test('a start that is a goal needs no moves', async () => {
  assert.deepEqual(await search(counting({ isGoal: () => true })), { status: 'solved', moves: [], optimal: true });
});

test('running out of time or of memory is not called unsolvable', async () => {
  const out = { status: 'timed-out', moves: [], optimal: false };
  assert.deepEqual(await search(counting(), { timeBudget: 5 }), out);
  assert.deepEqual(await search(counting(), { maxStates: 100 }), out);
});

test('with an estimate, it goes on past its memory', async () => {
  const wide = counting({
    moves: () => Array.from({ length: 50 }, (_, index) => 50 - index),
    isGoal: (number) => number === 1000,
    isDead: (number) => number > 1000,
    estimate: (number) => (1000 - number) / 50,
  });
  assert.deepEqual(await search(wide, { maxStates: 30 }), {
    status: 'solved',
    moves: Array(20).fill(50),
    optimal: true,
  });
});

test('of searches that take turns, one that runs out of memory leaves the others running', () => {
  const upTo = (maxStates) => explore(counting({ isGoal: (number) => number === 200 }), { maxStates });
  assert.equal(finish(firstAnswer([upTo(10), upTo(1000)])).moves.length, 100);
  assert.equal(finish(firstAnswer([upTo(10), upTo(20)])).status, 'timed-out');
});

test('it can be cancelled between slices', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, maxStates: Infinity, onProgress: () => controller.abort() };
  await assert.rejects(search(counting(), options), { name: 'AbortError' });
});

test('a problem that is not one is refused', async () => {
  await assert.rejects(search({ start: 0 }), /function key/);
  await assert.rejects(search(counting({ key: () => [] })), /string or a number/);
  await assert.rejects(search(counting(), { maxStates: 0 }), { code: 'invalid-option' });
});
