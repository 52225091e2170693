import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, grade, parse, serialize, solve } from '../../../src/engine.ts';
import { RECIPES } from '../../../src/genres/recipes.ts';

const rowsOf = (puzzle) => JSON.parse(serialize(puzzle, { format: 'json' })).data.grid.map((row) => row.split(' '));
const clueCount = (puzzle) =>
  rowsOf(puzzle)
    .flat()
    .filter((token) => token !== '.').length;

async function assertUnique(puzzle) {
  const { solutions, complete } = await solve(parse(serialize(puzzle)));
  assert.deepEqual({ solutions: solutions.length, complete }, { solutions: 1, complete: true });
}

for (const { genre, size, minSide, choices = {} } of RECIPES) {
  const [rows, cols] = size.map((side) => Math.min(side, Math.max(6, minSide)));

  test(`${genre.name}: a seed gives one unique puzzle, and another seed another`, async () => {
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => generate(genre.name, { rows, cols, seed })),
    );
    assert.equal(serialize(first), serialize(again));
    assert.notEqual(serialize(first), serialize(other));
    await assertUnique(first);
    await assertUnique(other);
  });

  for (const [name, [, ...values]] of Object.entries(choices)) {
    test(`${genre.name}: every choice of ${name} gives a unique puzzle`, async () => {
      for (const value of values) {
        await assertUnique(await generate(genre.name, { rows, cols, seed: 1, choices: { [name]: value } }));
      }
    });
  }
}

test('the puzzle has the tier that was asked for', async () => {
  for (const tier of ['medium', 'hard']) {
    assert.equal((await grade(await generate('slitherlink', { rows: 5, seed: 3, tier }))).tier, tier);
  }
});

test('clues keep the symmetry', async () => {
  const images = {
    rotational: (r, c) => [5 - r, 5 - c],
    'quarter-turn': (r, c) => [c, 5 - r],
    'left-right': (r, c) => [r, 5 - c],
  };
  for (const [symmetry, image] of Object.entries(images)) {
    const rows = rowsOf(await generate('slitherlink', { rows: 6, seed: 1, symmetry }));
    const shape = (at) => rows.map((row, r) => row.map((_, c) => rows[at(r, c)[0]][at(r, c)[1]] === '.'));
    assert.deepEqual(
      shape(image),
      shape((r, c) => [r, c]),
    );
    assert.ok(rows.flat().includes('.'));
  }
});

test('density is the share of clues that stays', async () => {
  assert.equal(clueCount(await generate('takuzu', { rows: 6, seed: 1, density: 0.75 })), 27);
  assert.ok(clueCount(await generate('takuzu', { rows: 6, seed: 1, density: 0 })) < 14);
});

test("Akari's filter keeps other numbers off the walls", async () => {
  const puzzle = await generate('akari', { seed: 1, choices: { numbers: 'odd' } });
  assert.match(rowsOf(puzzle).flat().join(''), /^[.x13]*[13][.x13]*$/);
});

test('a target out of reach ends in an error, not in another puzzle', () =>
  assert.rejects(generate('takuzu', { rows: 2, tier: 'extreme', timeBudget: 50 }), {
    code: 'timed-out',
    message: /No extreme Takuzu was found in 0.05 s/,
  }));

test('a tier that is missed says to which side', async () => {
  let message = '';
  // On a busy machine, a short budget may end before any puzzle is finished.
  for (let timeBudget = 50; timeBudget < 30_000 && !message.includes('Those'); timeBudget *= 2) {
    message = await generate('takuzu', { rows: 2, tier: 'extreme', timeBudget }).catch((error) => error.message);
  }
  assert.match(message, /Those that were made were easier\./);
});

test('it reports progress and can be aborted', async () => {
  const controller = new AbortController();
  const onProgress = ({ attempts }) => attempts > 1 && controller.abort();
  const work = generate('takuzu', { rows: 2, tier: 'extreme', signal: controller.signal, onProgress });
  await assert.rejects(work, { name: 'AbortError' });
});

test('bad options are named', async () => {
  const refusals = [
    ['chess', {}, /no genre "chess"/],
    ['akari', { rows: 2.5 }, /whole number, not 2.5/],
    ['akari', { rows: 1 }, /sides of at least 3/],
    ['akari', { rows: 500 }, /limit is 200×200/],
    ['akari', { seed: 'x' }, /seed is "x"/],
    ['akari', { tier: 'brutal' }, /tier is "brutal"; expected one of trivial/],
    ['akari', { density: 2 }, /density is 2/],
    ['akari', { rows: 4, cols: 6, symmetry: 'diagonal' }, /needs a square/],
    ['akari', { choices: { wall: 'bars' } }, /no choice "wall"; it has walls, numbers/],
    ['takuzu', { rows: 5 }, /even number/],
    ['takuzu', { rows: 4, cols: 8 }, /only 6 of length 4 keep the rules/],
    ['drawn', {}, /"drawn" has no generator/],
  ];
  for (const [genre, options, message] of refusals) {
    await assert.rejects(generate(genre, options), { name: 'PuzzleError', message });
  }
});
