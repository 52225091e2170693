import { expect } from 'chai';
import { parse } from '../../src/engine.ts';
import { expectClean } from './support/axe.js';
import { act, click, drag, keys } from './support/driver.js';
import { WAYS, fromMenu } from './support/menu.js';
import { DEMOS, SUDOKU, at, blankGrid, find, mount, puzzleOf } from './support/players.js';
import { textOf, until, useCleanPage } from './support/players.js';

const stateOf = (player) => parse(player.save()).progress.state;
const type = (player, row, col, ...typed) => act(click(at(player, row, col)), keys(...typed));
const drawn = (player, selector) => [...player.shadowRoot.querySelectorAll(`[part=board] ${selector}`)];
const textsIn = (player, row, col) =>
  drawn(player, '.marks-sheet text')
    .filter((text) => {
      const [{ x, y, width, height }, cell] = [text.getBoundingClientRect(), player.locate({ row, col })];
      return [x + width / 2 - cell.x, y + height / 2 - cell.y].every((along) => along > 0 && along < cell.width);
    })
    .map(({ textContent }) => textContent);

async function assisted(puzzle, assists) {
  const player = await mount(puzzle, { assists });
  await act();
  return player;
}

describe('settings', () => {
  useCleanPage();

  for (const [way, press] of Object.entries(WAYS)) {
    it(`are chosen by ${way}, and hold for the site's other players and later visits`, async () => {
      const [player, other] = [await mount(SUDOKU), await mount(DEMOS.akari)];
      await fromMenu(player, ['Show the timer', 'Coordinates', '7-8-9 pad', 'Dark'], press);
      expect(textOf(player, '.keys').replace(/\s/g, '')).to.equal('4123');
      expect(JSON.parse(localStorage['puzzle-player:settings'])).to.include({ version: 1, timer: false });
      for (const each of [other, await mount(DEMOS.masyu)]) {
        const { colorScheme } = getComputedStyle(find(each, '.player'));
        expect([find(each, '[part=timer]'), textOf(each, '.rulers')[0], colorScheme]).to.deep.equal([
          null,
          '1',
          'dark',
        ]);
      }
    });
  }

  it('open as they were first stored', async () => {
    localStorage['puzzle-player:settings'] = (
      await (await fetch('/test/frozen/version-1-settings.json')).text()
    ).trim();
    const player = await assisted(SUDOKU, 'coordinates');
    expect([find(player, '[part=timer]'), textOf(player, '.rulers'), textsIn(player, 0, 1)]).to.deep.equal([
      null,
      '',
      ['234'],
    ]);
  });

  it('leave off what the setter has switched off', async () => {
    localStorage['puzzle-player:settings'] = JSON.stringify({ timer: true, conflicts: true, coordinates: true });
    const player = await mount(SUDOKU, { timer: 'off', conflicts: 'off', marks: { cells: [[1, 1]] } });
    await WAYS.touch(player, 'Tools and settings');
    expect(textOf(player, '[part=menu]'))
      .to.contain('Coordinates')
      .and.not.match(/timer|conflicts/);
    expect([find(player, '[part=timer]'), drawn(player, '[style*=conflict]')]).to.deep.equal([null, []]);
    await expectClean(player);
    player.assists = 'off';
    await player.updateComplete;
    expect([find(player, '[part=menu] input'), textOf(player, '.rulers')]).to.deep.equal([null, '']);
  });
});

describe('pencil marks', () => {
  useCleanPage();

  it('that a digit rules out show as conflicts', async () => {
    const player = await mount(SUDOKU);
    await type(player, 0, 1, 'c', '2', '3');
    await type(player, 0, 2, 'z', '3');
    expect(drawn(player, 'text[style*=conflict]').map(({ textContent }) => textContent)).to.deep.equal(['3']);
  });

  it('or are tidied, in the same step', async () => {
    const player = await assisted(SUDOKU, 'tidy-notes');
    await type(player, 0, 1, 'c', '2', '3', 'x', '3');
    const before = stateOf(player);
    await type(player, 0, 2, 'z', '3');
    expect(stateOf(player)).to.deep.equal([
      [2, 3],
      [1, { centre: [2] }],
    ]);
    player.undo();
    expect(stateOf(player)).to.deep.equal(before);
  });

  it('are filled in, follow the digits, and can be narrowed by hand', async () => {
    const player = await assisted(SUDOKU, 'candidates');
    expect([textsIn(player, 0, 1), stateOf(player)]).to.deep.equal([['234'], []]);
    await type(player, 0, 2, '3');
    expect(textsIn(player, 0, 1)).to.deep.equal(['24']);
    await type(player, 0, 1, 'c', '4');
    expect(stateOf(player).at(-1)).to.deep.equal([1, { centre: [2] }]);
  });

  it('take nothing from under the fog', async () => {
    const player = await mount(puzzleOf('sudoku', { ...SUDOKU.data, fog: ['r1c1'] }));
    await fromMenu(player, 'Fill in candidates');
    const notes = new Map(stateOf(player));
    expect([notes.get(2), notes.get(6)]).to.deep.equal([{ centre: [2, 3, 4] }, { centre: [1, 2, 3, 4] }]);
  });
});

describe('counts', () => {
  useCleanPage();
  const counts = (player) => textOf(player, '[part=counts]');

  it("give the digits that remain, a selection's sum and a cage's combinations", async () => {
    const constraints = [{ type: 'cage', cells: 'r1c2 r1c3', value: 5 }];
    const player = await assisted(puzzleOf('sudoku', { ...SUDOKU.data, constraints }), 'counts');
    expect([...find(player, '.keys').children].slice(0, 2).map((key) => key.ariaLabel)).to.deep.equal([
      '1, 1 left',
      '2, 2 left',
    ]);
    await type(player, 0, 1);
    expect(counts(player)).to.equal('5 from 14 23');
    await act(keys('2'), drag([at(player, 0, 0), at(player, 0, 2)]));
    expect(counts(player)).to.equal('Sum 3, with 1 empty');
    await expectClean(player);
  });

  it('give the size of a region, a run and a line', async () => {
    const seen = [];
    for (const name of ['lits', 'nonogram', 'masyu']) {
      const player = await assisted(DEMOS[name], 'counts');
      await act(drag([at(player, 0, 0), at(player, 0, 2)]));
      seen.push(counts(player));
      player.remove();
    }
    expect(seen).to.deep.equal(['Region of 3', '3 across, 1 down', 'Line of 2']);
  });
});

describe('notes in every genre', () => {
  useCleanPage();

  it('colours and the pen are a tap away in Slitherlink', async () => {
    const player = await mount(blankGrid('slitherlink', 3));
    await fromMenu(player, 'Colours and pen');
    await act(drag([at(player, 0, 0), at(player, 0, 1)]));
    await WAYS.touch(player, 'colour 4');
    await expectClean(player);
    await WAYS.touch(player, 'Marks');
    await act(click(at(player, 0, 0, 'edgesH')));
    expect(stateOf(player)).to.deep.equal([
      [9, 1],
      [0, { colours: [4] }],
      [1, { colours: [4] }],
    ]);
  });

  it('and a key away in Akari', async () => {
    const player = await mount(blankGrid('akari', 3));
    player.focus();
    await act(keys('v', 'ArrowRight', '2', 'b', 'Shift+ArrowDown', 'z', 'Space'));
    expect(stateOf(player)).to.deep.equal([
      [4, 1],
      [1, { colours: [2] }],
      [13, { pen: ['across'] }],
    ]);
  });

  it('each piece of a loop has a colour, until the pieces meet', async () => {
    const player = await assisted(blankGrid('masyu', 4), 'line-colours');
    const colours = () => new Set(drawn(player, '.lines-sheet path').map(({ style }) => style.stroke)).size;
    await act(drag([at(player, 0, 0), at(player, 0, 2)]), drag([at(player, 1, 2), at(player, 2, 2)]));
    expect(colours()).to.equal(2);
    await act(drag([at(player, 0, 2), at(player, 1, 2)]));
    expect(colours()).to.equal(1);
  });

  it('a star dots what it rules out, and takes the dots with it', async () => {
    const player = await mount(DEMOS.starbattle);
    await fromMenu(player, 'Automatic dots');
    const dots = () => drawn(player, '.shade-sheet path').flatMap((path) => path.getAttribute('d').match(/M/g)).length;
    await act(click(at(player, 0, 0)));
    expect([dots() >= 13, stateOf(player)]).to.deep.equal([true, [[0, 1]]]);
    await act(keys('Control+z'));
    expect(dots()).to.equal(0);
  });
});

describe('nonograms for everyone', () => {
  useCleanPage();

  it('strikes a clue by keyboard, and says so', async () => {
    const player = await mount(puzzleOf('nonogram', { top: ['1', '0', '1'], left: ['1 1'] }));
    player.focus();
    await act(keys('r', 'ArrowRight', 'Space'));
    expect(textOf(player, '[aria-live]')).to.equal('Clue 2 of 2: 1, struck out.');
    await act(keys('c', 'Enter', 'Escape', 'Space'));
    expect(stateOf(player)).to.deep.equal([
      [0, 1],
      ['left-0-1', true],
      ['top-0-0', true],
    ]);
  });

  it('letters the colours of clues, cells and brushes', async () => {
    const colours = ['#d00000', '#00a000'];
    const player = await mount(puzzleOf('nonogram', { top: ['1a', '1b'], left: ['1a 1b'], colours }));
    player.marks = { cells: [[2]] };
    await until(() => textsIn(player, 0, 0).join() === 'b');
    expect([textOf(player, '.pinned-left-sheet'), textOf(player, '[part=pad] svg')]).to.deep.equal(['1a1b', 'a']);
  });
});
