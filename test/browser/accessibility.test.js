import { expect } from 'chai';
import { expectClean } from './support/axe.js';
import { act, drive, itInChromium, keys } from './support/driver.js';
import { DEMOS, SUDOKU, SUDOKU_ANSWER, buttonNamed, find, fixture, mount, puzzleOf } from './support/players.js';
import { textOf, useCleanPage } from './support/players.js';

const META = {
  title: 'A title',
  author: 'An author',
  authorUrl: 'https://example.com/',
  message: 'Well done.',
  action: { label: 'More', url: 'https://example.com/more' },
};

describe('axe-core', () => {
  useCleanPage();

  for (const [name, source] of Object.entries(DEMOS)) {
    it(`finds nothing in ${name}, light or dark`, async () => {
      const box = fixture();
      for (const theme of ['light', 'dark']) await mount(source, { theme }, box);
      await expectClean(box);
    });
  }

  for (const theme of ['light', 'dark']) {
    it(`finds nothing in a hint, a check, the help, a solve or an error, in ${theme}`, async () => {
      const box = fixture();
      const add = (puzzle, marks) => mount(puzzle, { theme, marks, storage: 'off' }, box);
      await (await add(SUDOKU)).hint();
      const checked = await add(SUDOKU, { cells: [[1, 1]] });
      checked.check();
      find(checked, '[part=help]').open = true;
      await add({ ...SUDOKU, meta: META }, { cells: SUDOKU_ANSWER });
      await add('nonsense');
      await expectClean(box);
    });
  }
});

describe('a screen reader', () => {
  useCleanPage();

  async function heardAfter(player, ...chords) {
    player.focus();
    await act(keys(...chords));
    return textOf(player, '[aria-live]');
  }

  it('hears the position, its mark, its notes and its constraints, and then a conflict', async () => {
    const player = await mount(SUDOKU);
    expect(await heardAfter(player, 'ArrowRight', 'ArrowLeft')).to.equal(
      'r1c1: 1, given. In row 1, column 1 and box 1.',
    );
    expect(await heardAfter(player, 'ArrowRight', 'Shift+Digit3')).to.equal('r1c2: blank. Corner marks 3.');
    expect(await heardAfter(player, '1')).to.contain('Conflict: Row 1 has more than one 1.');
  });

  it('hears the clue of a wall, and the lines and clues at a corner', async () => {
    const player = await mount(puzzleOf('akari', { grid: ['. 2', '. .'] }));
    expect(await heardAfter(player, 'ArrowRight')).to.equal(
      'r1c2: wall. The 2 at r1c2 needs exactly 2 bulbs beside it.',
    );
    player.puzzle = puzzleOf('slitherlink', { grid: ['3 .', '. .'] });
    await player.updateComplete;
    const heard = await heardAfter(player, 'Shift+ArrowRight', 'ArrowLeft');
    expect(heard).to.contain('The edge above r1c1: on the loop.').and.contain('The 3 at r1c1 needs');
  });

  it('hears a hint and the solve, and keeps the focus when a button goes', async () => {
    const player = await mount(SUDOKU, { marks: { cells: SUDOKU_ANSWER.with(3, [4, 3, 2]) } });
    await player.hint();
    await player.updateComplete;
    expect(textOf(player, '[role=status]')).to.contain('Look around r4c4.');
    buttonNamed(player, 'Why?').focus();
    await act(keys('Enter', 'Enter'));
    expect(textOf(player, '[role=status]')).to.contain('Solved in');
    expect(player.shadowRoot.activeElement).to.equal(find(player, '[part=board]'));
  });
});

describe('media', () => {
  useCleanPage();
  const emulate = (settings) =>
    drive('protocol', 'Emulation.setEmulatedMedia', { media: '', features: [], ...settings });

  itInChromium('prints the puzzle without the controls, in black on white', async () => {
    const player = await mount(SUDOKU, { theme: 'dark' });
    await emulate({ media: 'print' });
    const shown = ['board', 'rules', 'controls', 'timer', 'help'].map((part) =>
      find(player, `[part=${part}]`).checkVisibility(),
    );
    const paper = getComputedStyle(find(player, '.player')).backgroundColor;
    await emulate();
    expect([shown, paper]).to.deep.equal([[true, true, false, false, false], 'rgb(255, 255, 255)']);
  });

  itInChromium('celebrates, but not under reduced motion', async () => {
    const animations = [];
    for (const value of ['reduce', 'no-preference']) {
      await emulate({ features: [{ name: 'prefers-reduced-motion', value }] });
      const player = await mount(SUDOKU, { storage: 'off', marks: { cells: SUDOKU_ANSWER.with(3, [4, 3, 2]) } });
      while (await player.hint());
      animations.push(player.shadowRoot.getAnimations().length > 0);
    }
    await emulate();
    expect(animations).to.deep.equal([false, true]);
  });
});
