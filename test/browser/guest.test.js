import { expect } from 'chai';
import { SCREENS, mountInBlog, outOfView } from './support/blog.js';
import { act, drive, itInChromium, keys, swipe, tap, tapOrClick } from './support/driver.js';
import { DEMOS, SUDOKU, SUDOKU_ANSWER, at, blankGrid, buttonNamed, find, fixture } from './support/players.js';
import { middleOf, mount, puzzleOf, textOf, until, useCleanPage } from './support/players.js';

const PHONE = SCREENS['a phone'];
const tapButton = (player, name) => act(tapOrClick(middleOf(buttonNamed(player, name).getBoundingClientRect())));
const sizeOf = (player, selector) => find(player, selector).getBoundingClientRect();
const cellWidth = (player) => player.locate({ layer: 'cells', row: 0, col: 0 }).width;

/** It rests before it lifts, so that the page does not fling on. */
function slowSwipe([x, y], [dx, dy]) {
  const moves = swipe([0, 0.3, 0.6, 1].map((share) => [x + share * dx, y + share * dy]));
  return moves.toSpliced(-1, 0, ['wait', 150]);
}

describe('a reader who wants to get past', () => {
  useCleanPage();

  async function swipeUp(player) {
    const [before, changes] = [scrollY, player.heard.change.length];
    await act(slowSwipe(at(player, 6, 3), [0, -90]));
    return { scrolls: scrollY > before, marks: player.heard.change.length > changes };
  }

  for (const [name, screen] of Object.entries(SCREENS)) {
    itInChromium(`scrolls over the board until it is tapped, and again after leaving it, on ${name}`, async () => {
      const player = await mountInBlog(DEMOS.nonogram, screen);
      expect(await swipeUp(player)).to.deep.equal({ scrolls: true, marks: false });
      scrollBy(0, -150);
      await act(tap(at(player, 0, 0)));
      expect(player.marks.cells[0][0]).to.equal(1);
      expect(await swipeUp(player)).to.deep.equal({ scrolls: false, marks: true });
      await act(tap([innerWidth / 2, 20]));
      expect(await swipeUp(player)).to.deep.equal({ scrolls: true, marks: false });
    });
  }

  it('marks nothing by a sideways swipe, and is told to tap', async () => {
    const player = await mountInBlog(DEMOS.nonogram, PHONE);
    await act(slowSwipe(at(player, 3, 3), [90, 0]));
    expect([player.heard.change, find(player, '.nudge').checkVisibility()]).to.deep.equal([[], true]);
  });

  it('plays at once where the page cannot scroll', async () => {
    const box = fixture();
    box.style.cssText = 'position: fixed; inset: 0';
    const player = await mount(blankGrid('akari', 8), {}, box);
    expect(await swipeUp(player)).to.deep.equal({ scrolls: false, marks: true });
  });
});

describe('board, pad and answer in one view', () => {
  useCleanPage();
  const long = Array(60).fill('puzzle').join(' ');
  const messages = { hintWhere: long, checkClear: long, checkUnfinished: long };

  for (const [name, screen] of Object.entries(SCREENS)) {
    for (const demo of ['sudoku-killer', 'nonogram', 'logic']) {
      it(`${demo} on ${name}, even with sixty words`, async () => {
        const player = await mountInBlog(DEMOS[demo], screen, { messages });
        for (const press of ['Check', 'Hint']) {
          await tapButton(player, press);
          await until(() => find(player, press === 'Hint' ? '.lesson.where' : '[part=notice]'));
          expect(outOfView(player, 'board', 'pad', 'toolbar', 'notice'), press).to.deep.equal([]);
          expect(sizeOf(player, '[part=board]').height, press).to.be.above(200);
        }
      });
    }
  }

  it('scrolls to the answer if the button was at the bottom of the screen, but not for a call from the page', async () => {
    const player = await mountInBlog(DEMOS.masyu, PHONE);
    find(player, '[part=toolbar]').scrollIntoView({ block: 'end' });
    const before = scrollY;
    player.check();
    await player.updateComplete;
    expect(scrollY).to.equal(before);
    await tapButton(player, 'Check');
    expect(outOfView(player, 'board', 'notice')).to.deep.equal([]);
  });

  it('shows a logic grid one pane at a time on a phone, beside most of its clues', async () => {
    const player = await mountInBlog(DEMOS.logic, PHONE);
    const list = sizeOf(player, '[part=clues]');
    const clues = [...find(player, '[part=clues]').children].map((clue) => clue.getBoundingClientRect());
    expect(clues.filter(({ bottom }) => bottom <= Math.min(list.bottom, innerHeight) + 1).length).to.be.at.least(10);
    expect(cellWidth(player)).to.be.above(28);

    const chooser = find(player, '[part=panes]');
    chooser.selectedIndex = chooser.length - 1;
    chooser.dispatchEvent(new Event('change'));
    await act(tap(at(player, 24, 4)));
    expect(player.marks.cells[24][4]).to.equal(1);
    await act(keys('ArrowDown'));
    expect(chooser.selectedIndex).to.equal(1);
  });

  it('gives Fillomino a short pad, and spreads a number by a drag, as one step', async () => {
    const player = await mountInBlog(
      puzzleOf('fillomino', { grid: ['4 . . 2', '. . . .', '. . . .', '. . . .'] }),
      PHONE,
    );
    expect(textOf(player, '.keys').replace(/\s/g, '')).to.equal('1234567890');
    await act(tap(at(player, 0, 0)), swipe([at(player, 0, 0), at(player, 0, 3)]));
    expect([player.marks.cells[0], player.heard.change.length]).to.deep.equal([[4, 4, 4, 2], 1]);
  });
});

describe('more room', () => {
  useCleanPage();

  for (const isAllowed of [true, false]) {
    it(`fills the ${isAllowed ? 'screen' : 'window where the screen is forbidden'}, and comes back`, async () => {
      const player = await mountInBlog(DEMOS.akari, SCREENS['a column on a laptop']);
      player.parentElement.style.transform = 'translateZ(0)';
      if (!isAllowed) find(player, '.sizer').requestFullscreen = () => Promise.reject(new TypeError('Not allowed'));
      const [width, scrolled] = [cellWidth(player), scrollY];
      await tapButton(player, 'Full screen');
      await until(() => cellWidth(player) > width && !!document.fullscreenElement === isAllowed);
      const { documentElement: root } = document;
      await until(() => sizeOf(player, '.sizer').width === root.clientWidth && sizeOf(player, '.sizer').top === 0);
      expect(outOfView(player, 'board', 'toolbar')).to.deep.equal([]);
      if (isAllowed) await tapButton(player, 'Leave full screen');
      else await act(keys('Escape'));
      await until(() => !document.fullscreenElement && cellWidth(player) === width);
      expect(scrollY).to.equal(scrolled);
    });
  }

  it('gives a zoomed board all the height, and shows where it cuts a clue', async () => {
    const dotted = Array(25).fill('1 1 1 1 1 1 1 1 1 1 1 1');
    const player = await mountInBlog(puzzleOf('nonogram', { top: dotted, left: dotted }), PHONE);
    const { height } = sizeOf(player, '[part=board]');
    expect(textOf(player, '.cut-signs')).to.equal('');
    for (let press = 0; press < 3; press++) await tapButton(player, 'Zoom in');
    expect(sizeOf(player, '[part=board]').height).to.be.above(height + 150);
    expect(outOfView(player, 'board', 'toolbar')).to.deep.equal([]);
    expect(textOf(player, '.cut-signs')).to.contain('…').and.contain('⋮');
  });
});

describe('the colours of the page', () => {
  useCleanPage();
  const isLight = (player) => getComputedStyle(find(player, '.player')).backgroundColor === 'rgb(255, 255, 255)';
  const system = (value) =>
    drive('protocol', 'Emulation.setEmulatedMedia', { features: [{ name: 'prefers-color-scheme', value }] });

  itInChromium('count for more than the system, unless the theme is auto', async () => {
    await system('dark');
    const players = [await mount(SUDOKU), await mount(SUDOKU, { theme: 'auto' })];
    expect(players.map(isLight)).to.deep.equal([true, false]);
  });

  it('are read from a background in any colour space, or else from the text, and followed as they change', async () => {
    const box = fixture();
    const player = await mount(SUDOKU, {}, box);
    const pages = [
      ['background: oklch(20% 0.02 250)', false],
      ['background: #0001', true],
      ['background: linear-gradient(#000, #123); color: #eee', false],
      ['background: #fffaf0; color: #eee', true],
    ];
    for (const [style, light] of pages) {
      box.style.cssText = style;
      await until(() => isLight(player) === light);
    }
    const sheet = Object.assign(fixture('style'), { textContent: 'div.fixture { background: #000; color: #ccc }' });
    sheet.disabled = true;
    box.style.cssText = '';
    await act();
    sheet.disabled = false;
    await until(() => !isLight(player));
  });
});

describe('what is left on the board', () => {
  useCleanPage();

  it('is no keyboard cursor after a tap on Hint', async () => {
    const player = await mount(DEMOS.akari);
    await act(keys('Shift'));
    await tapButton(player, 'Hint');
    await until(() => player.heard.hint.length > 0);
    expect(find(player, '.cursor-sheet path')).to.equal(null);
  });

  it('is nothing of the celebration', async () => {
    const player = await mount(SUDOKU, { marks: { cells: SUDOKU_ANSWER.with(3, [4, 3, 2, null]) } });
    await act(tap(at(player, 3, 3)), keys('1'));
    const view = find(player, '.celebrating .board-view');
    for (const animation of view.getAnimations({ subtree: true })) animation.finish();
    expect(getComputedStyle(view, '::before').opacity).to.equal('0');
  });
});
