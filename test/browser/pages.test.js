import { expect } from 'chai';
import { genres, parse, serialize } from '../../src/engine.ts';
import { demoOfEachKind } from './support/demos.js';
import { click, drive, itInChromium, keys, openTab } from './support/driver.js';
import { DEMOS, SUDOKU, middleOf, puzzleOf, until } from './support/players.js';
import { byMouse, workOf } from './support/solving.js';

const SCRIPT = '<script src="puzzle-player.js"></script>';
const COUNT_SOLVES = '<script>let solves = 0; addEventListener("puzzle-solve", () => solves++);</script>';

const SMALL_PUZZLES = [
  SUDOKU,
  puzzleOf('akari', { grid: ['. . .', '. 4 .', '. . .'] }),
  puzzleOf('slitherlink', { grid: ['3 3 .', '. . 0'] }),
  puzzleOf('takuzu', { grid: ['0 0 . .', '. 1 . 0', '0 1 . 1', '. . 1 .'] }),
];

let pages = 0;

/** Each page has a storage prefix of its own, as all files on disk may share one origin. */
const tagOf = (puzzle) =>
  `<puzzle-player storage="page-${pages++}" puzzle="${serialize(parse(puzzle))}"></puzzle-player>`;

const onDisk = (...parts) => drive('write', `<!doctype html>${parts.join('')}`);

const read = (tab, property) => tab.evaluate((name) => document.querySelector('puzzle-player')[name], property);

async function pointsOf(tab, coords) {
  const locate = (all) => all.map((coord) => document.querySelector('puzzle-player').locate(coord).toJSON());
  return (await tab.evaluate(locate, coords)).map(middleOf);
}

async function type(tab, col, digit) {
  await tab.drive('front');
  const [point] = await pointsOf(tab, [{ layer: 'cells', row: 0, col }]);
  await tab.drive('input', [...click(point), ...keys(digit)]);
}

async function served(name, html, policy) {
  await drive('serve', '/pages/puzzle-player.js', { file: 'dist/puzzle-player.js', type: 'js' });
  await drive('serve', `/pages/${name}`, { text: html, headers: { 'Content-Security-Policy': policy } });
  return `${location.origin}/pages/${name}`;
}

/** Solves with the mouse, and returns how that ended. */
async function solveIn(tab, puzzle) {
  await until(() => read(tab, 'status'));
  const work = await workOf(puzzle);
  const coords = Array.from({ length: work.board.size }, (_, position) => work.board.coord(position));
  const points = await pointsOf(tab, coords);
  const locateButtons = () =>
    [...document.querySelector('puzzle-player').shadowRoot.querySelectorAll('[part=pad] button')].map((button) =>
      button.getBoundingClientRect().toJSON(),
    );
  const buttons = (await tab.evaluate(locateButtons)).map(middleOf);
  await tab.drive('input', byMouse(work, { at: (position) => points[position], button: (index) => buttons[index] }));
  return outcomeIn(tab);
}

const outcomeIn = async (tab) => [await read(tab, 'status'), await tab.evaluate('() => solves')];

describe('every genre in each build', () => {
  const LAZY = '<script type="module" src="/dist/lazy/puzzle-player.js"></script>';

  for (const { name } of genres) {
    it(`solves ${name} with the classic script from disk, and with the lazy module`, async () => {
      const parts = [COUNT_SOLVES, tagOf(DEMOS[name])];
      const lazy = await served(
        name,
        ['<!doctype html>', LAZY, ...parts].join(''),
        "script-src 'self' 'unsafe-inline'",
      );
      for (const url of [await onDisk(SCRIPT, ...parts), lazy]) {
        expect(await solveIn(await openTab(url), DEMOS[name]), url).to.deep.equal(['solved', 1]);
      }
    });
  }
});

describe('the built script on a page of its own', () => {
  afterEach(() => drive('closeTabs'));

  for (const puzzle of SMALL_PUZZLES) {
    it(`solves ${puzzle.genre} from disk, and restores it on reload`, async () => {
      const tab = await openTab(await onDisk(COUNT_SOLVES, SCRIPT, tagOf(puzzle)));
      expect(await solveIn(tab, puzzle)).to.deep.equal(['solved', 1]);
      await tab.drive('reload');
      expect(await outcomeIn(tab)).to.deep.equal(['solved', 0]);
    });
  }

  it('shows, hints and saves as the source does', async () => {
    async function outcomeOf(puzzle) {
      const player = Object.assign(document.createElement('puzzle-player'), { puzzle, storage: 'off', timer: 'off' });
      await document.body.appendChild(player).updateComplete;
      const board = player.shadowRoot.querySelector('[part=board]');
      for (const key of ['ArrowRight', 'x', '1', 'c', '2', 'v', '3']) {
        board.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      }
      const step = await player.hint();
      await player.updateComplete;
      const { shadowRoot } = player;
      const shown = [shadowRoot.textContent.replace(/\s/g, ''), shadowRoot.querySelectorAll('path').length, step];
      player.remove();
      return { shown, saved: player.save() };
    }
    const tab = await openTab(await onDisk(SCRIPT, '<body>'));
    const puzzles = demoOfEachKind().map((name) => DEMOS[name]);
    const built = [];
    for (const puzzle of puzzles) built.push(await tab.evaluate(outcomeOf, puzzle));
    await drive('closeTabs');
    for (const [index, puzzle] of puzzles.entries()) {
      const { shown, saved } = await outcomeOf(puzzle);
      expect(built[index].shown).to.deep.equal(shown);
      expect({ ...parse(built[index].saved).progress, elapsed: 0 }).to.deep.equal({
        ...parse(saved).progress,
        elapsed: 0,
      });
    }
  });

  it('is heard by a script further down the page', async () => {
    const listen = '<script>let code; addEventListener("puzzle-error", ({ detail }) => (code = detail.code));</script>';
    const tab = await openTab(await onDisk(SCRIPT, '<puzzle-player puzzle="nonsense"></puzzle-player>', listen));
    expect(await tab.evaluate('() => code')).to.equal('unknown-format');
  });

  it("lets two tabs add to each other's work", async () => {
    const url = await served('tabs', `<!doctype html>${SCRIPT}${tagOf(SUDOKU)}`, "script-src 'self'");
    const [first, second] = [await openTab(url), await openTab(url)];
    const topRow = async (tab) => (await read(tab, 'marks')).cells[0].join();
    await type(first, 1, '2');
    await until(async () => (await topRow(second)) === '1,2,,');
    await type(second, 2, '3');
    await until(async () => (await topRow(first)) === '1,2,3,');
    await type(first, 3, '4');
    await until(async () => (await topRow(second)) === '1,2,3,4');
    await second.drive('reload');
    expect(await topRow(second)).to.equal('1,2,3,4');
  });

  itInChromium('keeps the move made just before its tab was killed', async () => {
    const url = await onDisk(SCRIPT, tagOf(SUDOKU));
    const tab = await openTab(url);
    await type(tab, 1, '2');
    await tab.drive('kill');
    expect((await read(await openTab(url), 'marks')).cells[0][1]).to.equal(2);
  });

  it('plays where touching localStorage throws, and says once that nothing is saved', async () => {
    const tab = await openTab(
      await served('sandbox', `<!doctype html>${SCRIPT}${tagOf(SUDOKU)}`, 'sandbox allow-scripts'),
    );
    await type(tab, 1, '2');
    await type(tab, 2, '3');
    expect((await read(tab, 'marks')).cells[0]).to.deep.equal([1, 2, 3, null]);
    const text = await tab.evaluate(() => document.querySelector('puzzle-player').shadowRoot.textContent);
    expect(text.match(/not being saved/g)).to.have.length(1);
  });
});
