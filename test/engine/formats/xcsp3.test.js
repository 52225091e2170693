// test/corpus/ace.js has an outside solver judge whole instances.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, serialize } from '../../../src/engine.ts';
import { Elements } from '../../../src/formats/xcsp3/elements.ts';
import { stated } from '../../../src/formats/xcsp3/statements.ts';
import { Board, range } from '../../../src/model/board.ts';
import { firstSeen } from '../../../src/rules/digits/first-seen.ts';
import { selfCounting } from '../../../src/rules/digits/self-counting.ts';
import { visible } from '../../../src/rules/digits/visible.ts';
import { runs } from '../../../src/rules/runs/runs.ts';
import { sandwich } from '../../../src/rules/sums/sandwich.ts';
import { segments } from '../../../src/rules/sums/segments.ts';
import { xSum } from '../../../src/rules/sums/x-sum.ts';
import { puzzleOf, wording } from '../../support/boards.js';
import { demoPuzzle } from '../../support/judging.js';

const xcsp3 = (puzzle) => serialize(puzzle, { format: 'xcsp3' });

test('an instance has a variable for each cell, and the rules as constraints', () => {
  const xml = xcsp3(puzzleOf('kakuro', { grid: ['x 3, 12,', ',4 . .', ',11 . .'] }));
  assert.match(xml, /^<instance format="XCSP3" type="CSP">\n {2}<variables>\n {4}<var id="r2c2"> 1\.\.9 <\/var>/);
  assert.match(xml, /<sum> <list> r2c3 r3c3 <\/list> <condition> \(eq,12\) <\/condition> <\/sum>/);
  assert.equal(xml.match(/<allDifferent>/g).length, 4);
});

test('the digit genres, Akari, Takuzu, Star Battle, nonograms and logic grids are written', () => {
  const names = `sudoku sudoku-killer sudoku-lines sudoku-outside sudoku-thermo kakuro kenken skyscrapers suguru futoshiki
    ripple str8ts easyasabc hidato cryptarithm akari takuzu starbattle nonogram nonogram-colour logic`;
  for (const name of names.split(/\s+/)) assert.match(xcsp3(demoPuzzle(name)), /<\/instance>\n$/, name);
});

test('a rule without a counterpart is refused by name, and so are rules in words', () => {
  assert.throws(() => xcsp3(demoPuzzle('masyu')), { code: 'cannot-write', message: /the rule "loop"/ });
  assert.throws(() => xcsp3(demoPuzzle('hitori')), { code: 'cannot-write', message: /the rule "connected"/ });
  assert.throws(() => xcsp3(demoPuzzle('drawn')), { code: 'cannot-write', message: /only told in words/ });
});

function accepts(element, line) {
  const part = (name) => new RegExp(`<${name}> (.*) </${name}>`).exec(element)[1];
  const next = (state, value) => new RegExp(`\\(${state},${value},(\\w+)\\)`).exec(part('transitions'))?.[1];
  return part('final')
    .split(' ')
    .includes(line.reduce(next, part('start')));
}

const SIDE = 4;
const isHouse = (line) => new Set(line).size === SIDE;

for (const [name, maker, terms, lowest, isPromised = () => true] of [
  ['runs of one colour', runs, { runs: [1, 1].map((length) => ({ length, value: 1 })) }, 0],
  ['runs of two colours', runs, { runs: [1, 2].map((length) => ({ length, value: length })) }, 0],
  ['no runs', runs, { runs: [] }, 0],
  ['visible', visible, { count: 2 }, 1],
  ['firstSeen', firstSeen, { value: 2, highest: 3 }, 0],
  ['sandwich', sandwich, { crusts: [1, 4], total: 3 }, 1, isHouse],
  ['xSum', xSum, { total: 6 }, 1, isHouse],
  ['segments', segments, { total: 5 }, 1],
  ['selfCounting', selfCounting, {}, 1],
]) {
  test(`the automaton for ${name} accepts what the checker does`, () => {
    const region = range(SIDE);
    const constraint = maker({ ...terms, region, wording });
    const elements = stated(constraint, new Elements(new Board(1, SIDE).setFloor(region, lowest, lowest + SIDE - 1)));
    const lines = range(SIDE ** SIDE).map((number) => region.map((place) => lowest + ((number >> (2 * place)) & 3)));
    const right = lines.filter((line) => isPromised(line) && constraint.rule.check(constraint, line).length === 0);
    assert.ok(right.length > 0);
    assert.deepEqual(
      lines.filter((line) => isPromised(line) && elements.every((one) => accepts(one, line))),
      right,
    );
  });
}

test('a puzzle of moves is refused', () => {
  assert.throws(() => serialize(parse('#####\n#@$.#\n#####'), { format: 'xcsp3' }), { message: /puzzle of moves/ });
});
