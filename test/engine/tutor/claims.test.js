import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grade } from '../../../src/tutor/grade.ts';
import { defaultProfile } from '../../../src/tutor/profile.ts';
import { puzzleOf } from '../../support/boards.js';
import { CLAIMS, assertClaims } from './claims.js';
import { assertReadable, demoPuzzles } from './support.js';

const rows = (text) => text.split('/').map((row) => [...row].join(' '));

const NURIKABE = puzzleOf('nurikabe', { grid: rows('......./......4/5.2..2./......./......./..1..3./3..1...') });
const FILLOMINO = puzzleOf('fillomino', { grid: rows('3..5../.34.../..7.4./.736../...16./.5..2.') });
const LITS = puzzleOf('lits', { rooms: rows('111223/122223/111433/515443/555466/566666') });
const HEYAWAKE = puzzleOf('heyawake', {
  grid: rows('1....../......./3....1./...3.../1.0..../......./.......'),
  rooms: rows('1223344/1223344/5556677/5558888/9908888/9908888/9908888'),
});

const demos = (...genres) => demoPuzzles().filter(([file]) => genres.includes(file.replace('.json', '')));

async function textsOf(puzzle) {
  const { steps } = await grade(puzzle);
  steps.forEach(assertReadable);
  return steps.flatMap((step) => [step, ...step.parts]).map(({ text }) => text);
}

test('what a sentence claims holds on the board', async () => {
  const met = new Set();
  const others = demos('nurikabe', 'fillomino', 'hitori', 'yinyang', 'akari', 'tents', 'starbattle', 'nurimisaki');
  for (const puzzle of [NURIKABE, FILLOMINO, LITS, HEYAWAKE, ...others.map(([, demo]) => demo)]) {
    assertClaims(puzzle, (await grade(puzzle)).steps, met);
  }
  assert.deepEqual([...met].sort(), Object.keys(CLAIMS).sort());
});

test('a false claim is caught', () => {
  const text = 'r3c2 must be unshaded, because the island of the 5 at r3c1 has no other way to grow.';
  const moves = [{ type: 'commit', at: { layer: 'cells', row: 2, col: 1 }, value: 0 }];
  assert.throws(() => assertClaims(NURIKABE, [{ text, moves, parts: [] }]), /one way to grow/);
});

test('tetrominoes that may not touch are named by their shape', async () => {
  assert.match((await textsOf(LITS)).join(' '), /would touch, and both would be Ts\./);
});

test('a tile is told by the edges that it needs, and a clash by its own cell', async () => {
  const [[, tiles]] = demos('tiles');
  const told = await textsOf(tiles);
  assert.ok(told.includes('r2c4 needs road at the top, to match r1c4. So r2c4 can only be tile 3 or tile 4.'));
  assert.ok(told.includes('But then no tile would fit at r2c4.'));
});

test('a slope that is said to reach a corner does', async () => {
  const [[, shakashaka]] = demos('shakashaka');
  const { steps } = await grade(shakashaka);
  const triangles = new Map(
    steps
      .flatMap(({ moves }) => moves)
      .flatMap(({ type, at, value }) => (type === 'commit' ? [[`${at.row + 1},${at.col + 1}`, value]] : [])),
  );
  const slopes = /The slope in r(\d)c(\d) .*? at the (top|bottom) (left|right) corner of r(\d)c(\d)/g;
  const claims = [
    ...steps
      .map(({ text }) => text)
      .join('\n')
      .matchAll(slopes),
  ];
  assert.ok(claims.length > 2);
  for (const [text, row, col, end, side, cornerRow, cornerCol] of claims) {
    const [down, right] = [cornerRow - row + Number(end === 'bottom'), cornerCol - col + Number(side === 'right')];
    // A top left and a bottom right triangle slope from the bottom left corner to the top right.
    const ends = [1, 3].includes(triangles.get(`${row},${col}`)) ? ['1,0', '0,1'] : ['0,0', '1,1'];
    assert.ok(triangles.get(`${row},${col}`) > 0 && ends.includes(`${down},${right}`), text);
  }
});

test('a finished piece is named, and told whole', async () => {
  const [[, packing]] = demos('packing');
  const whole =
    /Only the piece Z can still cover r\dc\d, .* So r3c2, r3c3, r4c3, r5c3 and r5c4 must be joined, with a border all round\./;
  assert.match((await textsOf(packing)).join('\n'), whole);
});

test('only a rule is called a rule', async () => {
  const told = (await textsOf(HEYAWAKE)).join(' ');
  assert.match(told, /the room at r\dc\d (cannot|could not) fit/);
  assert.doesNotMatch(told, /breaks a rule: [^.]*so full/);
});

test('a 0 and a bulb are spoken of as people do', async () => {
  const [[, akari], [, slitherlink]] = demos('akari', 'slitherlink');
  const told = [...(await textsOf(akari)), ...(await textsOf(slitherlink))].join(' ');
  assert.match(told, /must have a bulb.*No side of a 0 is on the loop\./);
  assert.doesNotMatch(told, /exactly 0|(be|is) a bulb/);
});

test('repeats of one argument are one step, with a part for each', async () => {
  const { steps } = await grade(puzzleOf('takuzu', { grid: rows('00..../....../11..../....../00..../......') }));
  const [{ text, moves, parts }] = steps;
  assert.match(text, /so r1c3 must be 1\. In the same way, r3c3 must be 0, and r5c3 must be 1\.$/);
  assert.deepEqual(
    parts.map((part) => part.moves),
    moves.map((move) => [move]),
  );
});

test('obvious empties add nothing to the score', async () => {
  const [[, tents]] = demos('tents');
  const { score, steps } = await grade(tents);
  const isObvious = ({ technique, moves }) => technique === 'direct' && moves.every(({ value }) => value === 0);
  const scores = steps
    .filter((step) => !isObvious(step))
    .map(({ technique }) => defaultProfile.techniques[technique].score);
  assert.ok(scores.length < steps.length);
  assert.equal(
    score,
    scores.reduce((sum, one) => sum + one),
  );
});
