// All touch is in this one file: once a page that has had emulated touch is left, the next in its tab gets no pinch.
import { expect } from 'chai';
import { demoOfEachKind, expectOneSolve, screenOf } from './support/demos.js';
import { act, click, drive, itInChromium, swipe, tap } from './support/driver.js';
import { jsonOf, mountEditor, pointsOf, press } from './support/editors.js';
import { FIVE, badgesOf, go, mountPack } from './support/packs.js';
import { DEMOS, at, blankGrid, buttonNamed, middleOf, mount, pressButton } from './support/players.js';
import { puzzleOf, until, useCleanPage } from './support/players.js';
import { byTouch, workOf } from './support/solving.js';

describe('touch', () => {
  useCleanPage();

  it('cycles the marks on taps, between clicks of a mouse', async () => {
    const player = await mount(blankGrid('akari', 4));
    const seen = [];
    for (const gesture of [tap, tap, tap, click, tap]) {
      await act(gesture(at(player, 0, 0)));
      seen.push(player.marks.cells[0][0]);
    }
    expect(seen).to.deep.equal([1, 0, null, 1, 0]);
  });

  it('drags the other mark with its button', async () => {
    const player = await mount(blankGrid('akari', 4));
    await pressButton(player, 'Empty');
    await act(swipe([at(player, 2, 0), at(player, 2, 3)]));
    expect(player.marks.cells[2]).to.deep.equal([0, 0, 0, 0]);
  });

  it('solves a pack of five on a phone', async () => {
    await drive('viewport', { width: 375, height: 667 });
    const pack = await mountPack({ puzzles: FIVE });
    for (const [index, source] of FIVE.entries()) {
      await go(pack, index === 0 ? 'Start' : 'Next puzzle', tap);
      const work = await workOf(source);
      await act(byTouch(work, screenOf(pack.player, work)));
      expect(pack.player.status, source.genre).to.equal('solved');
    }
    await go(pack, 'Finish', tap);
    expect([badgesOf(pack), pack.heard['pack-solve']]).to.deep.equal([Array(5).fill('Solved'), [{ count: 5 }]]);
  });

  it('pans with two fingers, and leaves no mark', async () => {
    const player = await mount(blankGrid('akari', 30));
    await pressButton(player, 'Zoom in');
    const [x, y] = at(player, 15, 15);
    const both = (action, shift) => [0, 1].map((finger) => [action, finger, x + shift, y + 80 * finger]);
    await act(both('touch', 0), both('slide', 20), both('slide', 40), both('lift', 0));
    expect(at(player, 15, 15)[0]).to.be.closeTo(x + 40, 8);
    expect([player.heard.change, player.marks.cells[15][15]]).to.deep.equal([[], null]);
  });

  itInChromium('draws in the editor, and a pinch zooms without leaving a mark', async () => {
    const editor = await mountEditor({ puzzle: puzzleOf('akari', { grid: ['...', '...', '...'] }) });
    await act(swipe(pointsOf(editor, 'r1c1 r1c3')));
    for (const name of ['Number', '1']) {
      await until(() => buttonNamed(editor, name));
      await act(tap(middleOf(buttonNamed(editor, name).getBoundingClientRect())));
    }
    await press(editor, 'Wall');
    const [a, b, c] = pointsOf(editor, 'r2c1 r2c2 r2c3');
    await act([
      ['touch', 0, ...a],
      ['touch', 1, ...b],
      ['slide', 1, ...c],
      ['lift', 0],
      ['lift', 1],
    ]);
    expect(jsonOf(editor).data.grid).to.deep.equal(['x x 1', '. . .', '. . .']);
    await press(editor, 'Undo');
    const [left, right] = pointsOf(editor, 'r2c1 r2c2');
    expect(right[0] - left[0]).to.be.above(1.5 * (b[0] - a[0]));
  });

  for (const name of demoOfEachKind()) {
    const source = DEMOS[name];

    it(`solves ${name} by touch, after a pinch that leaves no mark`, async () => {
      const [player, work] = [await mount(source), await workOf(source)];
      const [blank, { width }] = [player.marks, player.locate({ layer: 'cells', row: 0, col: 0 })];
      const [x, y] = screenOf(player, work).at(work.cells[0]?.cell ?? work.segments[0].from);
      const pinch = (from, to) => [
        ['touch', 0, x, y],
        ['slide', 0, x, y + width],
        ['touch', 1, x + from, y + width],
        ['slide', 1, x + to, y + width],
        ['lift', 1],
        ['slide', 0, x, y + 2 * width],
        ['lift', 0],
      ];
      await pressButton(player, 'Undo');
      await act(pinch(40, 70));
      expect(player.locate({ layer: 'cells', row: 0, col: 0 }).width).to.be.above(width * 1.5);
      await act(pinch(70, 25));
      expect(player.marks).to.deep.equal(blank);
      expect(player.heard.change).to.deep.equal([]);
      await act(byTouch(work, screenOf(player, work)));
      expectOneSolve(player, source);
    });
  }
});
