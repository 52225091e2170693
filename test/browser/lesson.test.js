import { expect } from 'chai';
import { act, click, keys } from './support/driver.js';
import { DEMOS, SUDOKU, at, find, middleOf, mount, pressButton, puzzleOf, textOf } from './support/players.js';
import { useCleanPage } from './support/players.js';

const ghostsOf = (player) => [...player.shadowRoot.querySelectorAll('[part=board] [opacity="0.6"]')];

/** Takes a hint as far as its reason. */
async function explained(player) {
  await player.hint();
  const step = await player.hint();
  await player.updateComplete;
  return step;
}

describe('a hint on the board', () => {
  useCleanPage();

  it('draws its digit faintly and numbers the rows and columns, until it is closed', async () => {
    const player = await mount(SUDOKU);
    const { moves } = await explained(player);
    expect(ghostsOf(player).map(({ textContent }) => textContent)).to.deep.equal(moves.map(({ value }) => `${value}`));
    expect(textOf(player, '.rulers')).to.equal('12341234');
    await pressButton(player, 'Close');
    expect([ghostsOf(player), textOf(player, '.rulers')]).to.deep.equal([[], '']);
  });

  it('keeps the pencil marks out from under its digit, for as long as it is open', async () => {
    const player = await mount(SUDOKU);
    const { row, col } = (await explained(player)).moves[0].at;
    await pressButton(player, 'Close');
    await act(click(at(player, row, col)), keys('c', '1', '2', '3', '4'));
    const isPencilled = () => find(player, '.marks-sheet').textContent.includes('1234');
    expect(isPencilled()).to.equal(true);
    await explained(player);
    expect(isPencilled()).to.equal(false);
    await pressButton(player, 'Close');
    expect(isPencilled()).to.equal(true);
  });

  it('draws a line and a × in different shapes', async () => {
    const player = await mount(puzzleOf('masyu', { grid: ['. w .', 'w . w', '. w .'] }));
    await explained(player);
    expect(new Set(ghostsOf(player).map((ghost) => ghost.getAttribute('stroke-width'))).size).to.equal(2);
  });

  it('shows a mistake in the colour of a conflict', async () => {
    const player = await mount(SUDOKU, { marks: { cells: [[1, 3]] }, conflicts: 'off' });
    await explained(player);
    expect(find(player, '.outline-sheet [style*=conflict]')).not.to.equal(null);
    expect(ghostsOf(player)).to.deep.equal([]);
  });

  it('lights the cell whose name is pointed at', async () => {
    const player = await mount(SUDOKU);
    await explained(player);
    const name = find(player, '.cell-name');
    await act([['move', ...middleOf(name.getBoundingClientRect())]]);
    const [row, col] = name.textContent.match(/\d/g);
    const lit = middleOf(find(player, '.cursor-sheet path').getBoundingClientRect());
    lit.forEach((along, axis) => expect(along).to.be.closeTo(at(player, row - 1, col - 1)[axis], 2));
  });

  it('steps through an argument one part at a time, and makes none of its moves', async () => {
    const player = await mount(DEMOS.hitori);
    let step;
    while ((step = await explained(player)).parts.length < 2) await player.hint();
    const { marks } = player;
    await pressButton(player, 'Why?');
    for (const { text } of [...step.parts, step]) {
      expect(textOf(player, '[part=notice] p')).to.equal(text);
      if (text !== step.text) await act(keys('ArrowRight'));
    }
    expect(player.marks).to.deep.equal(marks);
  });
});
