import { expect } from 'chai';
import { drive } from './support/driver.js';
import { DEMOS, SUDOKU, find, fixture, mount, textOf, until, useCleanPage } from './support/players.js';

describe('how the element arrives', () => {
  useCleanPage();

  it('lets a property set after its definition win over one set before, also in a subclass', async () => {
    const player = Object.assign(fixture('late-player'), { puzzle: DEMOS.akari, timer: 'off', theme: 'dark' });
    const genres = [];
    player.addEventListener('puzzle-ready', ({ detail }) => genres.push(detail.genre));
    customElements.whenDefined('late-player').then(() => (player.puzzle = DEMOS.masyu));
    customElements.define('late-player', class extends customElements.get('puzzle-player') {});
    await until(() => genres.length > 0);
    expect([genres, find(player, '[part=timer]'), player.getAttribute('theme')]).to.deep.equal([
      ['masyu'],
      null,
      'dark',
    ]);
  });

  it('keeps its styles and its game when moved into another document and back', async () => {
    const player = await mount(SUDOKU, { marks: { cells: [[1, 2]] } });
    for (const body of [fixture('iframe').contentDocument.body, document.body]) {
      body.append(player);
      await player.updateComplete;
      expect([getComputedStyle(player).display, player.marks.cells[0][1]]).to.deep.equal(['block', 2]);
    }
  });

  it('says when a web page comes in place of its file, but opens a page that was asked for', async () => {
    const page = '<!doctype html><link rel="stylesheet" href="https://example.com/site.css">';
    const holding = `${page}<puzzle-player puzzle="https://puzz.link/p?akari/3/3/j4j"></puzzle-player>`;
    const outcomes = [];
    for (const [src, text] of Object.entries({
      '/a.json': holding,
      '/b.non': page,
      '/c.html': page,
      '/d.html': holding,
    })) {
      await drive('serve', src, { text });
      const player = await mount(undefined, { src });
      await until(() => player.status || find(player, '[part=error]'));
      outcomes.push(player.status ?? /a web page came in place of the file/.test(textOf(player, '[part=error]')));
    }
    expect(outcomes).to.deep.equal([true, true, true, 'in-progress']);
  });
});
