import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../../src/formats/parse.ts';
import { grade } from '../../../src/tutor/grade.ts';
import { defaultProfile, easiestFirst } from '../../../src/tutor/profile.ts';
import { DIGIT_TECHNIQUES } from '../../../src/tutor/techniques/digits/index.ts';
import { blankSudoku, confined, firstStepOn, only } from './pencil.js';

/** The first step on a blank Sudoku from which some candidates are gone. */
function firstStep(...gone) {
  const { technique, text } = firstStepOn(blankSudoku(), gone);
  return `${technique}: ${text}`;
}

async function stepsBy(technique, text, genre) {
  const { steps } = await grade(parse(text, { genre }));
  return steps.filter((step) => step.technique === technique).map((step) => step.text);
}

test('singles and locked candidates', () => {
  assert.equal(firstStep(confined(5, 2, 7)), 'hidden-single: In row 2, the only place left for 5 is r2c7.');
  assert.equal(firstStep(only(3, 4, 8)), 'naked-single: r3c4 must be 8: everything else is ruled out there.');
  assert.equal(
    firstStep(confined(5, 1, 1, 3)),
    'locked-candidates: In row 1, 5 can only go in r1c1 or r1c3. ' +
      'Whichever it is, r2c1, r2c2, r2c3, r3c1, r3c2 and r3c3 cannot be 5.',
  );
});

test('naked pairs, triples and quads', () => {
  assert.match(
    firstStep(only(1, 1, 2, 7), only(1, 5, 2, 7)),
    /^naked-pair: r1c1 and r1c5 can only hold 2 or 7, .* row 1\./,
  );
  assert.match(
    firstStep(only(1, 1, 1, 2), only(1, 4, 2, 3), only(1, 7, 1, 3)),
    /^naked-triple: .* r1c2, r1c3, r1c5, r1c6, r1c8 and r1c9 cannot be 1, 2 or 3\.$/,
  );
  assert.match(
    firstStep(only(1, 1, 1, 2), only(1, 2, 3, 4), only(1, 4, 2, 3), only(1, 7, 1, 4)),
    /^naked-quad: r1c1, r1c2, r1c4 and r1c7 can only hold 1, 2, 3 or 4,/,
  );
});

test('hidden pairs, triples and quads', () => {
  for (const [name, cols] of Object.entries({ pair: [1, 4], triple: [1, 4, 7], quad: [1, 2, 4, 7] })) {
    const step = firstStep(...cols.map((_, index) => confined(index + 1, 1, ...cols)));
    assert.match(step, new RegExp(`^hidden-${name}: In row 1, .* So r1c1.* can only be 1.* or ${cols.length}\\.$`));
  }
});

test('X-Wing, Swordfish and XY-Wing', () => {
  assert.match(
    firstStep(confined(5, 1, 1, 9), confined(5, 9, 1, 9)),
    /^x-wing: .* column 1 and column 9\. .*, so r2c1 to r8c1 and r2c9 to r8c9 cannot be 5\.$/,
  );
  assert.match(
    firstStep(confined(5, 1, 1, 4), confined(5, 4, 4, 7), confined(5, 7, 1, 7)),
    /^swordfish: In row 1, row 4 and row 7, .* column 1, column 4 and column 7\./,
  );
  assert.match(
    firstStep(only(1, 1, 1, 2), only(1, 5, 1, 3), only(5, 1, 2, 3)),
    /^xy-wing: r1c1 is 1 or 2\. .* Either way, r5c5 cannot be 3\.$/,
  );
});

test('a chain is told step by step, without the steps that do not matter', () => {
  // r9c1 becomes a 6 on the way, but plays no part.
  const gone = [confined(5, 1, 1, 4), confined(5, 5, 1, 5), only(9, 1, 5, 6)];
  const order = easiestFirst(defaultProfile).filter((name) => !Object.hasOwn(DIGIT_TECHNIQUES, name));
  assert.match(
    firstStepOn(blankSudoku(), gone, order).text,
    /^Suppose r\dc\d is 5\. Then r\dc1 is 5 \(its only place in row \d\)\. But then row \d has no place for 5\. So r\dc\d cannot be 5\.$/,
  );
});

test('a cage is told by its combinations', async () => {
  const [first] = await stepsBy('cage-combinations', '2 3\n- - -\n,4 0 0', 'kakuro');
  assert.match(first, /add up to 4\. That means \{1, 3\}\./);
});

test('a nonogram starts from the overlap of its runs', async () => {
  const { steps, tier } = await grade(parse('3 3\n2\n1\n3\n3\n1 1\n1', { genre: 'nonogram' }));
  assert.equal(tier, 'easy');
  assert.equal(steps[0].technique, 'line-overlap');
});
