// Run by test/package/isolation.test.js. Each test that fails here does so on purpose, and leaves all the mess it can.
import { expect } from 'chai';
import { act, click, drive, keys, openTab, tap } from '../driver.js';
import { at, blankGrid, mount, until, useCleanPage } from '../players.js';

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const tabCount = async () => {
  const { targetInfos } = await drive('protocol', 'Target.getTargets');
  return targetInfos.filter(({ url }) => url.endsWith('/left-behind')).length;
};

let unwound;

async function makeMess() {
  unwound = false;
  await drive('serve', '/left-behind', { text: 'A page' });
  await openTab(`${location.origin}/left-behind`);
  expect(await tabCount()).to.equal(1);
  await drive('front');
  await drive('viewport', { width: 500, height: 700 });
  await drive('protocol', 'Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
  const player = await mount(blankGrid('akari', 4));
  await act(click(at(player, 0, 0)), [
    ['hold', 'Shift'],
    ['down', 'left'],
    ['touch', 1, ...at(player, 2, 2)],
  ]);
}

const FAILURES = {
  throws: () => expect.fail('on purpose'),
  'times out during long input': () => act(keys(...'x'.repeat(100_000))),
  'times out while it polls': () => until(() => localStorage.setItem('polled', 'again')),
  'times out and then goes on': async () => {
    await pause(400);
    await mount(blankGrid('akari', 2));
    await act([['hold', 'Control']]);
  },
};

describe('isolation', () => {
  useCleanPage();

  for (const [failure, fail] of Object.entries(FAILURES)) {
    it(`FAILS: ${failure}`, async function () {
      await makeMess();
      this.timeout(150);
      try {
        await fail();
      } finally {
        unwound = true;
      }
    });

    it(`is clean after a test that ${failure}`, async () => {
      expect(unwound, 'its function has ended').to.equal(true);
      const heard = [];
      const listening = new AbortController();
      const note = ({ type, key, shiftKey, ctrlKey, buttons, isPrimary }) =>
        heard.push([type, key ?? buttons, shiftKey || ctrlKey, isPrimary ?? true]);
      for (const type of ['keydown', 'pointerdown']) addEventListener(type, note, { signal: listening.signal });
      await act(keys('a'), click([50, 50]), tap([90, 90]));
      listening.abort();
      expect(heard).to.deep.equal([
        ['keydown', 'a', false, true],
        ['pointerdown', 1, false, true],
        ['pointerdown', 1, false, true],
      ]);
      expect([innerWidth, matchMedia('(forced-colors: active)').matches]).to.deep.equal([1100, false]);
      expect([document.querySelector('puzzle-player'), localStorage.length]).to.deep.equal([null, 0]);
      expect([await tabCount(), (await fetch('/left-behind')).status]).to.deep.equal([0, 404]);
    });
  }

  for (const turn of ['first', 'second']) {
    it(`makes a single tap in the ${turn} of two tests that tap one place`, async () => {
      const clicked = new Promise((resolve) => addEventListener('click', resolve, { once: true }));
      await act(tap([200, 200]));
      expect((await clicked).detail).to.equal(1);
    });
  }

  it('joins two digits, though the page stalls between them', async () => {
    const player = await mount(blankGrid('sudoku', 16));
    function stall() {
      for (const end = Date.now() + 1100; Date.now() < end;);
    }
    addEventListener('keyup', stall, { once: true });
    await act(click(at(player, 0, 0)), keys('1', '2'));
    expect(player.marks.cells[0][0]).to.equal(12);
  });
});
