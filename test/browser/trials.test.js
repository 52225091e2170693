import { expect } from 'chai';
import { expectClean } from './support/axe.js';
import { act, click, keys } from './support/driver.js';
import { clipboardText } from './support/editors.js';
import { WAYS, fromMenu } from './support/menu.js';
import { SUDOKU, SUDOKU_ANSWER, at, buttonNamed, find, mount, pressButton } from './support/players.js';
import { textOf, until, useCleanPage } from './support/players.js';

const type = (player, row, col, digit) => act(click(at(player, row, col)), keys(String(digit)));
const topRow = (player) => player.marks.cells[0].join();
const digitsDrawn = (player) => [...player.shadowRoot.querySelectorAll('.marks-sheet text')];
const inksOf = (player) => new Set(digitsDrawn(player).map(({ style }) => style.fill)).size;

describe('a trial', () => {
  useCleanPage();

  for (const [way, press] of Object.entries(WAYS)) {
    it(`has its own colour, nests, survives a reload, and ends as one step, by ${way}`, async () => {
      const first = await mount(SUDOKU);
      await fromMenu(first, 'Try something', press);
      await type(first, 0, 1, 2);
      await type(first, 0, 2, 3);
      await press(first, 'Go deeper');
      await type(first, 0, 3, 4);
      first.remove();

      const player = await mount(SUDOKU);
      await until(() => textOf(player, '.bar strong') === 'Trial 2');
      expect(inksOf(player)).to.equal(3);
      await expectClean(player);
      await press(player, 'Drop');
      expect(topRow(player)).to.equal('1,2,3,');
      player.undo();
      await press(player, 'Keep');
      expect([topRow(player), inksOf(player), find(player, '.bar')]).to.deep.equal(['1,2,3,4', 2, null]);
      player.undo();
      expect(topRow(player)).to.equal('1,,,');
    });
  }

  it('opens as it was first saved', async () => {
    const player = await mount((await (await fetch('/test/frozen/version-1-trial.txt')).text()).trim());
    await WAYS.touch(player, 'Drop');
    expect([topRow(player), textOf(player, '.bar strong')]).to.deep.equal(['1,2,3,', 'Trial 1']);
  });
});

describe('a check against the solution', () => {
  useCleanPage();

  it('says whether the marks agree but not where, and counts as a hint', async () => {
    const player = await mount(SUDOKU, { hints: 2, marks: { cells: [[1, 2]] } });
    await fromMenu(player, 'Right so far?', WAYS.keyboard);
    await until(() => /All of your marks agree/.test(textOf(player, '[part=notice]')));
    await type(player, 0, 1, 4);
    for (const name of ['Check', 'Right so far?']) await WAYS.touch(player, name);
    await until(() => /At least one mark differs/.test(textOf(player, '[part=notice]')));
    await pressButton(player, 'Check');
    expect([player.heard.hint.map(({ hints }) => hints), buttonNamed(player, 'Right so far?')]).to.deep.equal([
      [1, 2],
      undefined,
    ]);
  });
});

describe('after a solve', () => {
  useCleanPage();

  async function solved() {
    const cells = SUDOKU_ANSWER.with(0, [1, null, null, 4]);
    const player = await mount({ ...SUDOKU, meta: { title: 'Four' } }, { marks: { cells } });
    await type(player, 0, 1, 2);
    await type(player, 0, 2, 3);
    return player;
  }

  it('a replay plays the steps, can be scrubbed, and changes nothing', async () => {
    const player = await solved();
    const saved = player.save();
    await fromMenu(player, 'Replay');
    await until(() => buttonNamed(player, 'Play'));
    expect(find(player, '.bar input').ariaValueText).to.equal('Move 3 of 3');
    await expectClean(player);
    find(player, '.bar input').focus();
    await act(keys('ArrowLeft', 'ArrowLeft'));
    expect(digitsDrawn(player)).to.have.length(14);
    await act(keys('Escape'));
    expect([digitsDrawn(player).length, player.save(), player.heard.solve.length]).to.deep.equal([16, saved, 1]);
  });

  it('the result is copied, with nothing of the board', async () => {
    const player = await solved();
    await pressButton(player, 'Copy result');
    await until(() => find(player, '[part=notice]'));
    const told = textOf(player, '[part=notice] p');
    const result = told.startsWith('Copied') ? await clipboardText() : told.replace('Copy this: ', '');
    expect(result).to.match(/^Four · Sudoku\W+Solved in \d:\d\d\W+Moves: 2, hints: 0\W+http\S+$/);
  });
});
