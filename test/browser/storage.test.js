import { expect } from 'chai';
import { parse } from '../../src/engine.ts';
import { act, click, keys } from './support/driver.js';
import { SUDOKU, at, fixture, mount, textOf, useCleanPage } from './support/players.js';

const type = (player, row, col, ...chords) => act(click(at(player, row, col)), keys(...chords));
const timesSaid = (player, words) => textOf(player, '.player').split(words).length - 1;

async function reopen(player, puzzle = SUDOKU, properties = {}) {
  player.remove();
  return mount(puzzle, properties);
}

describe('never losing a solve', () => {
  useCleanPage();
  const { setItem } = Storage.prototype;
  afterEach(() => (Storage.prototype.setItem = setItem));

  it('brings back marks, notes, time and history, under a corrected title too', async () => {
    const player = await mount(SUDOKU);
    await type(player, 0, 1, '2', 'ArrowRight', 'c', '3', '4', 'Control+z');
    const again = await reopen(player, { ...SUDOKU, meta: { title: 'Corrected' } });
    expect(parse(again.save()).progress).to.deep.equal(parse(player.save()).progress);
    expect(again.elapsed).to.be.above(0);
    again.redo();
    expect(parse(again.save()).progress.state).to.deep.include([2, { centre: [3, 4] }]);
    expect(again.heard.change).to.have.length(1);
  });

  it('keeps the game when moved, or given the same puzzle again, even without storage', async () => {
    const player = await mount(SUDOKU, { storage: 'off' });
    await type(player, 0, 1, '2');
    fixture().append(player);
    player.puzzle = { ...SUDOKU, meta: { title: 'Again' } };
    await type(player, 0, 2, '3');
    expect([player.marks.cells[0], textOf(player, '[part=title]')]).to.deep.equal([[1, 2, 3, null], 'Again']);
    expect(localStorage.length).to.equal(0);
  });

  it('keeps games apart by prefix', async () => {
    const player = await mount(SUDOKU, { storage: 'club' });
    await type(player, 0, 1, '2');
    expect(Object.keys(localStorage)).to.deep.equal([`club:${player.heard.ready[0].id}`]);
    expect((await mount(SUDOKU)).marks.cells[0][1]).to.equal(null);
  });

  it('merges two players that never hear of each other', async () => {
    const [first, second] = [await mount(SUDOKU), await mount(SUDOKU)];
    await type(first, 0, 1, '2');
    second.marks = { cells: [[1, null, 3]] };
    await type(first, 0, 3, '4');
    await type(first, 0, 1, 'Delete');
    expect((await mount(SUDOKU)).marks.cells[0]).to.deep.equal([1, null, 3, 4]);
  });

  it('keeps its move when another tab, which has not seen it yet, saves the state before', async () => {
    const player = await mount(SUDOKU);
    const key = `puzzle-player:${player.heard.ready[0].id}`;
    await type(player, 0, 1, '2');
    const earlier = JSON.parse(localStorage[key]);
    await type(player, 0, 2, '3');
    localStorage[key] = JSON.stringify({ ...earlier, elapsed: earlier.elapsed + 1000 });
    dispatchEvent(new StorageEvent('storage', { key }));
    expect(player.marks.cells[0]).to.deep.equal([1, 2, 3, null]);
    expect(JSON.parse(localStorage[key]).state).to.have.length(2);
  });

  it('opens a saved game, and goes on from it, without touching the stored one', async () => {
    let player = await mount(SUDOKU);
    await type(player, 0, 1, '2');
    const saved = player.save();
    await type(player, 0, 2, '3');
    player = await reopen(player, saved);
    expect(player.marks.cells[0]).to.deep.equal([1, 2, null, null]);
    await type(player, 0, 3, '4');
    expect((await reopen(player, saved)).marks.cells[0]).to.deep.equal([1, 2, null, 4]);
    expect((await mount(SUDOKU)).marks.cells[0]).to.deep.equal([1, 2, 3, null]);
  });

  it('refuses a saved game with damaged progress', async () => {
    const player = await mount({ ...SUDOKU, progress: { version: 1, state: [[99999, 1]] } });
    expect([player.heard.error[0].code, localStorage.length]).to.deep.equal(['invalid', 0]);
  });

  for (const corrupt of ['{"version":1,"sta', 'null', '{"version":2}']) {
    it(`sets ${corrupt} aside and plays on`, async () => {
      const first = await mount(SUDOKU);
      const key = `puzzle-player:${first.heard.ready[0].id}`;
      localStorage.setItem(key, corrupt);
      const player = await reopen(first);
      await type(player, 0, 1, '2');
      expect([timesSaid(player, 'could not be read'), localStorage[`${key}:unreadable`]]).to.deep.equal([1, corrupt]);
      expect((await reopen(player)).marks.cells[0][1]).to.equal(2);
    });
  }

  it('gives up history before marks when storage is nearly full', async () => {
    const player = await mount(SUDOKU);
    Storage.prototype.setItem = function (key, text) {
      if (text.length > 120) throw new DOMException('Full', 'QuotaExceededError');
      setItem.call(this, key, text);
    };
    await type(player, 0, 1, '3', '4', '3', '4', '2');
    expect(timesSaid(player, 'not being saved')).to.equal(0);
    expect((await reopen(player)).marks.cells[0][1]).to.equal(2);
  });

  it('plays on when storage is full, says so once, and saves again when there is room', async () => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        for (;;) localStorage.setItem(`${localStorage.length}`, 'x'.repeat(size));
      } catch {
        // Full for this size.
      }
    }
    const player = await mount(SUDOKU);
    await type(player, 0, 1, '2', 'ArrowRight', '3');
    expect(timesSaid(player, 'not being saved')).to.equal(1);
    localStorage.clear();
    await type(player, 0, 3, '4');
    expect(timesSaid(player, 'not being saved')).to.equal(0);
    expect((await reopen(player)).marks.cells[0]).to.deep.equal([1, 2, 3, 4]);
  });
});
