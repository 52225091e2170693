import { expect } from 'chai';
import { parse } from '../../src/engine.ts';
import { act, click, drag, drive, holding, itInChromium, keys, rightClick } from './support/driver.js';
import { DEMOS, at, blankGrid, buttonNamed, find, fixture, middleOf, mount } from './support/players.js';
import { pressButton, puzzleOf, textOf, until, useCleanPage } from './support/players.js';

/** The notes of a player, by cell or edge, as a saved game holds them. */
function notesOf(player) {
  const { board, progress } = parse(player.save());
  const notes = progress.state.filter(([, content]) => typeof content === 'object');
  return Object.fromEntries(notes.map(([position, note]) => [Object.values(board.coord(position)).join(' '), note]));
}

const markCount = (player, value = 1) =>
  Object.values(player.marks)
    .flat(2)
    .filter((mark) => mark === value).length;

describe('digits', () => {
  useCleanPage();
  let player;
  const cell = (row, col) => at(player, row, col);
  beforeEach(async () => (player = await mount(blankGrid('sudoku', 9))));

  it('fills a dragged selection in one undo step, and adds to it with Ctrl', async () => {
    await act(drag([cell(0, 0), cell(0, 3)]), holding('Control', click(cell(0, 8))), keys('5'));
    expect(player.marks.cells[0]).to.deep.equal([5, 5, 5, 5, null, null, null, null, 5]);
    await act(keys('Control+z'));
    expect(markCount(player, 5)).to.equal(0);
    await act(keys('Control+y'));
    expect(markCount(player, 5)).to.equal(5);
  });

  it('takes only the diagonal from a diagonal drag', async () => {
    await act(drag([cell(0, 0), cell(4, 4)]), keys('1'));
    expect(markCount(player)).to.equal(5);
  });

  it('selects the same digit on a double-click', async () => {
    player.marks = { cells: [[7, 3], [], [null, null, 7]] };
    await act(click(cell(0, 0), { count: 2 }), keys('Delete'));
    expect([markCount(player, 7), markCount(player, 3)]).to.deep.equal([0, 1]);
  });

  it('wraps the arrows, and extends the selection with Shift', async () => {
    await act(click(cell(0, 0)), keys('ArrowLeft', 'ArrowUp', 'Shift+ArrowUp', '4'));
    expect([player.marks.cells[8][8], player.marks.cells[7][8], markCount(player, 4)]).to.deep.equal([4, 4, 2]);
  });

  it('makes corner marks, centre marks and several colours, by mode or by modifier', async () => {
    await act(click(cell(1, 1)), keys('Shift+Digit3', 'Control+Digit4', 'x', '1', 'c', '2', 'v', '8', '5'));
    expect(notesOf(player)).to.deep.equal({ 'cells 1 1': { corner: [1, 3], centre: [2, 4], colours: [5, 8] } });
    await act(keys('Delete', 'z', 'Delete'));
    expect(notesOf(player)).to.deep.equal({ 'cells 1 1': { corner: [1, 3] } });
    await act(keys(' '));
    expect(textOf(player, '.modes [aria-pressed=true]')).to.equal('Corner');
  });

  it('enters from the pad, which holds no text field, and leaves the keys working', async () => {
    await act(click(cell(2, 2)));
    await pressButton(player, '6');
    await act(keys('ArrowRight', '7'));
    expect(player.marks.cells[2].slice(2, 4)).to.deep.equal([6, 7]);
    expect(find(player, 'input, textarea, [contenteditable]')).to.equal(null);
  });

  it('joins typed digits into one value and one undo step', async () => {
    player.puzzle = blankGrid('sudoku', 16);
    await act(click(cell(0, 0)), keys('1', '2', 'ArrowRight', '1', '7', 'ArrowRight', '1', '0'));
    expect(player.marks.cells[0].slice(0, 3)).to.deep.equal([12, 7, 10]);
    player.undo();
    expect(player.marks.cells[0][2]).to.equal(null);
  });

  itInChromium('reads AZERTY, Cyrillic and the numpad of Windows', async () => {
    const send = (key, code) => drive('protocol', 'Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code });
    await act(click(cell(4, 4)));
    await send('ArrowUp', 'Numpad8');
    await send('с', 'KeyC');
    await send('é', 'Digit2');
    expect(notesOf(player)).to.deep.equal({ 'cells 4 4': { corner: [8], centre: [2] } });
  });

  it('draws lines and edge marks with the pen', async () => {
    await pressButton(player, 'Pen');
    const corner = (row, col) => at(player, row, col, 'corners');
    await act(drag([cell(0, 0), cell(0, 1)]), drag([corner(3, 3), corner(4, 3)]), click(at(player, 6, 6, 'edgesH')));
    expect(notesOf(player)).to.deep.equal({
      'edgesV 0 1': { pen: ['across'] },
      'edgesV 3 3': { pen: ['along'] },
      'edgesH 6 6': { pen: ['cross'] },
    });
  });

  it('leaves keys to the page when they are not its own, or when it has no focus', async () => {
    const taken = [];
    const listening = new AbortController();
    addEventListener('keydown', (event) => event.defaultPrevented && taken.push(event.key), listening);
    const field = Object.assign(document.createElement('input'), { slot: 'footer' });
    player.append(field);
    await act(click(cell(0, 0)), keys('q', 'Control+c', 'Tab'));
    field.focus();
    await act(keys('5', 'ArrowLeft'));
    listening.abort();
    expect([taken, field.value, markCount(player, 5)]).to.deep.equal([[], '5', 0]);
  });
});

describe('painting', () => {
  useCleanPage();

  it('marks on a click, and notes on a right-click', async () => {
    const player = await mount(blankGrid('akari', 4));
    const point = at(player, 0, 0);
    const seen = [];
    for (const gesture of [click, click, rightClick, rightClick]) {
      await act(gesture(point));
      seen.push(player.marks.cells[0][0]);
    }
    expect(seen).to.deep.equal([1, null, 0, null]);
  });

  it("drags with the first cell's action, past other marks", async () => {
    const player = await mount(blankGrid('akari', 4), { marks: { cells: [[null, 1]] } });
    await act(drag([at(player, 0, 0), at(player, 0, 3)], 'right'));
    expect(player.marks.cells[0]).to.deep.equal([0, 1, 0, 0]);
    await act(drag([at(player, 0, 3), at(player, 0, 0)], 'right'));
    expect(player.marks.cells[0]).to.deep.equal([null, 1, null, null]);
  });

  it('keeps a nonogram drag to one line, and shows its length', async () => {
    const player = await mount(DEMOS.nonogram);
    await act(drag([at(player, 2, 1), at(player, 3, 8), at(player, 3, 5)]).slice(0, -1));
    expect(textOf(player, '.tip-sheet')).to.equal('5');
    await act([['up', 'left']]);
    expect(player.marks.cells[2].slice(0, 7)).to.deep.equal([null, 1, 1, 1, 1, 1, null]);
    expect([markCount(player), textOf(player, '.tip-sheet')]).to.deep.equal([5, '']);
  });

  it('strikes clues beside the board and in the list', async () => {
    const struck = (player) => parse(player.save()).progress.state.filter(([key]) => typeof key === 'string');
    const player = await mount(DEMOS.nonogram);
    const { x, y, width } = player.locate({ layer: 'cells', row: 0, col: 0 });
    await act(click([x + width / 2, y - width / 2]));
    expect(struck(player)).to.have.length(1);
    player.puzzle = DEMOS.logic;
    await player.updateComplete;
    await act(click(middleOf(find(player, '[part=clues] button').getBoundingClientRect())));
    expect(find(player, '[part=clues] button').getAttribute('aria-pressed')).to.equal('true');
    player.undo();
    expect(struck(player)).to.deep.equal([]);
  });
});

describe('lines', () => {
  useCleanPage();

  it('skips nothing in a fast drag, takes back an overshoot, and erases', async () => {
    const player = await mount(blankGrid('slitherlink', 6));
    const corner = (row, col) => at(player, row, col, 'corners');
    await act(drag([corner(1, 0), corner(1, 6), corner(1, 5), corner(3, 5)]));
    expect([player.marks.edgesH[1], markCount(player)]).to.deep.equal([[1, 1, 1, 1, 1, null], 7]);
    expect(player.heard.change).to.have.length(1);
    await act(drag([corner(1, 0), corner(1, 2)]));
    expect(markCount(player)).to.equal(5);
  });

  for (const genre of ['slitherlink', 'masyu']) {
    it(`toggles an edge of ${genre} on a click, and crosses it on a right-click`, async () => {
      const player = await mount(blankGrid(genre, 4));
      const seen = [];
      for (const gesture of [click, click, rightClick, click]) {
        await act(gesture(at(player, 1, 2, 'edgesV')));
        seen.push(player.marks.edgesV[1][2]);
      }
      await act(click(at(player, 3, 3)));
      expect([...seen, markCount(player)]).to.deep.equal([1, null, 0, 1, 1]);
    });
  }

  it('doubles and removes a whole bridge, by a click between the islands', async () => {
    const player = await mount(puzzleOf('hashi', { grid: ['3 . . 2', '. . . .', '1 . . .'] }));
    const seen = [];
    for (const col of [1, 2, 1]) {
      await act(click(at(player, 0, col)));
      seen.push(player.marks.edgesV[0].slice(1, 4).join());
    }
    expect(seen).to.deep.equal(['1,1,1', '2,2,2', ',,']);
  });

  it('crosses edges from the keyboard', async () => {
    const player = await mount(blankGrid('slitherlink', 3));
    player.focus();
    await act(keys('Control+ArrowRight', 'Shift+ArrowDown'));
    expect([player.marks.edgesH[0][0], player.marks.edgesV[0][0]]).to.deep.equal([0, 1]);
  });
});

describe('the view', () => {
  useCleanPage();
  const place = (player) => player.locate({ layer: 'cells', row: 15, col: 15 });

  it('zooms by button and by Ctrl with the wheel, and pans with the wheel', async () => {
    const player = await mount(blankGrid('akari', 30));
    const { width } = place(player);
    await pressButton(player, 'Zoom in');
    expect(place(player).width).to.be.closeTo(width * 1.5, 0.5);
    const [x, y] = at(player, 15, 15);
    await act([['move', x, y]], holding('Control', [['wheel', -100]]));
    expect(place(player).width).to.be.above(width * 1.6);
    await act([['wheel', 40]]);
    await until(() => at(player, 15, 15)[1] < y - 20);
    await act(click(at(player, 15, 15)));
    expect(player.marks.cells[15][15]).to.equal(1);
  });

  for (const name of ['logic', 'nonogram-colour', 'yajilin', 'sudoku']) {
    it(`fits ${name} into 280 px with controls of 44 px, and puts them beside the board at 900 px`, async () => {
      const box = fixture();
      const player = await mount(DEMOS[name], {}, box);
      const rect = (selector) => find(player, selector).getBoundingClientRect();
      box.style.width = '280px';
      expect(player.scrollWidth).to.equal(280);
      expect(rect('[part=controls]').top).to.be.at.least(rect('[part=board]').bottom);
      for (const control of player.shadowRoot.querySelectorAll('button, summary')) {
        const { width, height } = control.getBoundingClientRect();
        expect(Math.min(width, height), control.textContent).to.be.at.least(43.9);
      }
      box.style.width = '900px';
      expect(rect('[part=controls]').left).to.be.at.least(rect('[part=board]').right);
    });
  }

  it('survives a hidden parent, a flex parent and hostile page styles', async () => {
    const box = fixture();
    box.style.cssText = 'display: none; font: 60px/4 serif; letter-spacing: 9px; direction: rtl; white-space: pre';
    const player = await mount(blankGrid('akari', 4), {}, box);
    box.style.display = 'flex';
    await act(click(at(player, 1, 3)));
    expect(player.marks.cells[1]).to.deep.equal([null, null, null, 1]);
    expect(buttonNamed(player, 'Undo').offsetHeight).to.equal(44);
    expect(player.locate({ layer: 'cells', row: 0, col: 0 }).width).to.be.above(44);
  });
});
