import { expect } from 'chai';
import { parse, plan } from '../../src/engine.ts';
import { expectClean } from './support/axe.js';
import { act, click, drag, itInChromium, keys, swipe, tap } from './support/driver.js';
import { draw, fill, jsonOf, mountEditor, press, untilVerdict } from './support/editors.js';
import { go, itemsOf, mountPack } from './support/packs.js';
import { at, find, mount, pressButton, textOf, until, useCleanPage } from './support/players.js';

const LEVEL = '#######\n#     #\n# @$  #\n#   . #\n#######';
const SLIDING = {
  rushhour: {
    text: '..B.\nAAB.\n....\n....',
    drags: ['02 22', '10 12'],
    keys: 'U R R Space D D Space U L L Shift+R Shift+R',
  },
  klotski: { text: 'AA..\nAAB.\n....', drags: ['12 13 03', '00 01 11'], keys: 'D R R Space R U Space L L L Space R D' },
  fifteen: { text: '1 2 3\n4 0 5\n7 8 6', drags: ['12 11', '22 12'], keys: 'D R R Shift+L D R Shift+U' },
};
const ARROWS = { U: 'ArrowUp', R: 'ArrowRight', D: 'ArrowDown', L: 'ArrowLeft' };

const pointsOf = (player, cells) => cells.split(' ').map(([row, col]) => at(player, Number(row), Number(col)));
const countsOf = (player) => textOf(player, '[part=counts]');

function type(player, script) {
  player.focus();
  return act(keys(...script.split(' ').map((chord) => chord.replace(/\b[URDL]$/, (letter) => ARROWS[letter]))));
}

function expectSolved(player, genre, moves) {
  expect(player.status).to.equal('solved');
  expect(player.heard.solve).to.have.length(1);
  expect(player.heard.solve[0]).to.include({ genre, moves, id: player.heard.ready[0].id });
  expect(textOf(player, '[part=solved]')).to.match(/^Solved in/);
}

describe('puzzles of moves', () => {
  useCleanPage();

  it('Sokoban is solved by keys, and heard', async () => {
    const player = await mount(LEVEL);
    await type(player, 'R');
    expect(textOf(player, '.speech')).to.equal('r3c4: the keeper. r3c5: a box.');
    await expectClean(player);
    await type(player, 'U R D');
    expectSolved(player, 'sokoban', 4);
    expect(countsOf(player)).to.equal('4 moves · 2 pushes');
  });

  it('a click walks, a dragged box is pushed round a corner, and each is one undo step', async () => {
    const player = await mount(LEVEL);
    await act(click(at(player, 2, 1)), drag(pointsOf(player, '23 24 34')));
    expectSolved(player, 'sokoban', 6);
    await pressButton(player, 'Undo');
    expect(countsOf(player)).to.equal('1 move · 0 pushes');
    await pressButton(player, 'Redo');
    expect([player.status, player.heard.solve.length]).to.eql(['solved', 1]);
  });

  itInChromium('Sokoban is solved by swipes and taps', async () => {
    const player = await mount(LEVEL);
    await act(tap(at(player, 2, 2)), swipe(pointsOf(player, '11 12')));
    await act(tap(at(player, 1, 4)), tap(at(player, 2, 4)));
    expectSolved(player, 'sokoban', 4);
  });

  for (const [genre, { text, drags, keys: script }] of Object.entries(SLIDING)) {
    it(`${genre} is solved by dragging`, async () => {
      const player = await mount(text, { genre });
      for (const cells of drags) await act(drag(pointsOf(player, cells)));
      expectSolved(player, 'sliding', 2);
    });

    it(`${genre} is solved by keys, with slides in a row as one move`, async () => {
      const player = await mount(text, { genre });
      // The cursor starts on the first piece, and stops at the rim.
      await type(player, `U U L L ${script}`);
      expectSolved(player, 'sliding', 2);
    });
  }

  it('a stuck box is named, and the hint says how far to undo and then leads to the end', async () => {
    const player = await mount(LEVEL);
    await type(player, 'R R U');
    expect([player.status, textOf(player, '[part=notice] p')]).to.eql([
      'contradicted',
      'The box at r3c6 can no longer reach a goal.',
    ]);
    expect(await player.hint()).to.include({ kind: 'mistake', text: 'It cannot be solved from here. Undo 2 moves.' });
    await player.hint();
    expect((await player.hint()).text).to.equal('Push the box at r3c5 down by 1 cell.');
    await pressButton(player, 'Apply');
    expectSolved(player, 'sokoban', 4);
    expect(player.heard.hint.map(({ hints }) => hints)).to.eql([1, 2]);
  });

  it('a game comes back from storage and from save(), with its history, and a restart can be undone', async () => {
    const first = await mount(LEVEL);
    await type(first, 'R U');
    first.reset();
    first.undo();
    const saved = first.save();
    first.remove();
    for (const player of [await mount(LEVEL), await mount(saved, { storage: 'off' })]) {
      expect(countsOf(player)).to.equal('2 moves · 1 push');
      player.undo();
      await player.updateComplete;
      expect(countsOf(player)).to.equal('1 move · 1 push');
    }
  });

  it('progress that does not fit is refused in a saved game, and set aside in storage', async () => {
    const progress = {
      version: 1,
      elapsed: 0,
      hints: 0,
      solved: false,
      state: ['u'],
      undo: [[0, ['u', 'u']]],
      redo: [],
    };
    const broken = await mount({ genre: 'sokoban', data: { grid: LEVEL.split('\n') }, progress });
    expect(textOf(broken, '[part=error]')).to.match(/damaged/);
    const key = `puzzle-player:${(await mount(LEVEL)).heard.ready[0].id}`;
    localStorage.setItem(key, JSON.stringify(progress));
    expect(textOf(await mount(LEVEL), '.caveats')).to.match(/could not be read/);
    expect(localStorage.getItem(`${key}:unreadable`)).to.equal(JSON.stringify(progress));
  });

  it('a solve is replayed from the start, and the pieces end where they stood', async () => {
    const player = await mount(LEVEL);
    const keeperShift = () => {
      const { e, f } = new DOMMatrix(find(player, '.piece').style.transform);
      return `${e} ${f}`;
    };
    await type(player, 'R U R D');
    expect(keeperShift()).to.equal('200 0');
    await pressButton(player, 'Replay');
    await until(() => keeperShift() === '100 -100');
    await pressButton(player, 'Close');
    expect(keeperShift()).to.equal('200 0');
  });

  it('a file of levels plays as a pack', async () => {
    const pack = await mountPack(`; One\n${LEVEL}\n\n; Two\n#####\n#@$.#\n#####`);
    await until(() => itemsOf(pack)[1]?.textContent.includes('Two'));
    await go(pack, 1);
    const player = find(pack, 'puzzle-player');
    await type(player, 'R');
    expect(player.status).to.equal('solved');
  });

  it('the editor draws Sokoban, with a verdict after each change', async () => {
    const editor = await mountEditor({ storage: 'off' });
    await fill(editor, 'Genre', 'sokoban');
    for (const [tool, cell] of Object.entries({ Keeper: 'r2c2', Box: 'r2c3', Goal: 'r2c6' })) {
      await press(editor, tool);
      await draw(editor, cell);
    }
    await untilVerdict(editor, 'Solvable in 3 pushes');
    await press(editor, 'Wall');
    await draw(editor, 'r2c5');
    await untilVerdict(editor, 'No solution');
    expect(jsonOf(editor).data.grid[1]).to.equal('#@$ #. #');
  });

  it('the editor draws and generates sliding blocks', async () => {
    const editor = await mountEditor({ storage: 'off' });
    await fill(editor, 'Genre', 'sliding');
    await draw(editor, 'r3c1 r3c2');
    await draw(editor, 'r3c4 r4c4');
    await untilVerdict(editor, 'Not a puzzle yet');
    await press(editor, 'Goal');
    await draw(editor, 'r3c1 r3c5');
    await untilVerdict(editor, 'Solvable in 2 moves');
    await press(editor, 'Generate');
    await fill(editor, 'Kind', 'fifteen');
    await fill(editor, 'Shortest plan', '7');
    await press(editor, 'Generate a puzzle');
    await untilVerdict(editor, 'Solvable in 7 moves');
    expect((await plan(parse(editor.save()))).moves).to.have.length(7);
  });
});
