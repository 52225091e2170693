import { expect } from 'chai';
import { readPack } from '../../src/formats/pack.ts';
import { expectClean } from './support/axe.js';
import { act, click, drive, keys, rightClick } from './support/driver.js';
import { controlNamed, fill, jsonOf, mountEditor, paste, press } from './support/editors.js';
import { FIVE, badgesOf, go, itemsOf, mountPack, oneBulb } from './support/packs.js';
import { DEMOS, SUDOKU, at, find, mount, pressButton, textOf, until, useCleanPage } from './support/players.js';

const META = { title: 'Lamps', message: 'Well lit.', action: { label: 'More', url: 'https://example.com/' } };
const LAMPS = { version: 1, meta: META, puzzles: [oneBulb(1), 'nonsense', oneBulb(2)] };

const light = (player) => act(click(at(player, 0, 0)));
const pictures = (pack) => pack.shadowRoot.querySelectorAll('.thumbnail .board-view');
const digitsIn = (element) => [...element.querySelectorAll('text')].map(({ textContent }) => textContent).sort();

describe('a pack', () => {
  useCleanPage();

  it('is solved by keyboard, past a bad puzzle, and says so once', async () => {
    const pack = await mountPack(LAMPS);
    await until(() => pictures(pack).length === 2);
    await expectClean(pack);
    itemsOf(pack)[0].focus();
    for (const count of [1, 2]) {
      await act(keys('Enter'));
      await until(() => pack.player?.shadowRoot?.activeElement && !pack.player.marks.cells[0][0]);
      await act(keys('1'));
      await until(() => pack.heard['puzzle-solve'].length === count);
      find(pack, '[part=pack-bar] .primary').focus();
    }
    await expectClean(pack);
    await act(keys('Enter'));
    await until(() => pack.shadowRoot.activeElement?.matches('[part=pack-solved]'));
    expect(textOf(pack, '[part=pack-solved]')).to.match(/solved them all!\s*Well lit\.\s*More/);
    expect(badgesOf(pack)).to.deep.equal(['Solved', '', 'Solved']);
    expect(pack.heard).to.deep.include({ 'pack-ready': [{ count: 3 }], 'pack-solve': [{ count: 3 }] });
    await expectClean(pack);
  });

  it('says why a puzzle is bad, and leads on from it', async () => {
    const pack = await mountPack(LAMPS);
    await go(pack, 1);
    expect(textOf(pack.player, '[part=error]')).to.contain('"nonsense" is not a puzzle');
    await go(pack, 'Next puzzle');
    expect([pack.heard['puzzle-error'].length, pack.player.status]).to.deep.equal([1, 'in-progress']);
  });

  it('knows what was solved before, here or in a player of its own, and what is restarted', async () => {
    const alone = await mount(oneBulb(2));
    await light(alone);
    alone.remove();
    const pack = await mountPack(LAMPS);
    await until(() => badgesOf(pack)[2] === 'Solved');
    await go(pack, 2);
    await pressButton(pack.player, 'Restart');
    await go(pack, 'All puzzles');
    expect(badgesOf(pack)).to.deep.equal(['', '', 'Up next']);
  });

  it('counts a solve that a full storage has refused', async () => {
    const pack = await mountPack({ puzzles: [oneBulb(1)] });
    await go(pack, 0);
    await act(rightClick(at(pack.player, 0, 0)));
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    await light(pack.player).finally(() => Object.assign(Storage.prototype, { setItem }));
    await go(pack, 'Finish');
    expect(badgesOf(pack)).to.deep.equal(['Solved']);
  });

  it('reads only the puzzles in view, and counts the others all the same', async () => {
    const many = { puzzles: Array.from({ length: 500 }, (_, index) => oneBulb(1 + (index % 150))) };
    const first = await mountPack(many);
    await go(first, 140);
    await light(first.player);
    first.remove();
    scrollTo(0, 0);
    const pack = await mountPack(many);
    await until(() => pictures(pack).length > 10);
    expect(textOf(pack, '.count')).to.equal('3 of 500 solved');
    expect(itemsOf(pack)[140].textContent).to.contain('Puzzle 141');
  });

  it('passes its options on, and keeps games and its place without storage', async () => {
    const options = { storage: 'off', hints: 'off', assists: 'coordinates', theme: 'dark' };
    const pack = await mountPack({ puzzles: FIVE }, { ...options, messages: { packList: 'Alle', undo: 'Zurück' } });
    await go(pack, 1);
    await light(pack.player);
    expect(pack.player).to.include(options);
    expect(textOf(pack.player, '[part=toolbar]')).to.contain('Zurück');
    await go(pack, 'Alle');
    expect(badgesOf(pack)[1]).to.equal('Started');
    await go(pack, 'Continue');
    pack.pack = { puzzles: FIVE };
    await pack.updateComplete;
    expect([pack.player.marks.cells[0][0], localStorage.length]).to.deep.equal([1, 0]);
    expect(pack.heard['pack-ready']).to.have.length(1);
  });

  it('exports every part of the player', async () => {
    const pack = await mountPack({ puzzles: FIVE });
    await go(pack, 0);
    const exported = pack.player.getAttribute('exportparts').split(/,\s*/);
    const shown = [...pack.player.shadowRoot.querySelectorAll('[part]')].flatMap(({ part }) => [...part]);
    expect(exported).to.include.members(shown);
  });

  it('loads from src, and says when it cannot', async () => {
    await drive('serve', '/lamps.json', { text: JSON.stringify(LAMPS) });
    await drive('serve', '/missing.json', { text: '', status: 404 });
    const pack = await mountPack(undefined, { src: '/missing.json' });
    expect(pack.heard['puzzle-error'][0].code).to.equal('load-failed');
    expect(textOf(pack, '[part=error]')).to.match(/This pack cannot be shown.*404.*Try again/);
    pack.src = '/lamps.json';
    await until(() => itemsOf(pack).length === 3);
  });

  it('shows no more under fog than the player does at the start', async () => {
    const player = await mount(DEMOS['sudoku-fog']);
    const pack = await mountPack({ answers: true, puzzles: [DEMOS['sudoku-fog']] });
    pack.scrollIntoView();
    await until(() => pictures(pack).length === 1);
    expect(digitsIn(pictures(pack)[0])).to.deep.equal(digitsIn(find(player, '.board-view')));
    expect(pack.shadowRoot.querySelectorAll('.board-view')).to.have.length(1);
  });

  it('follows a dark page, with its player', async () => {
    Object.assign(document.body.style, { background: '#111', color: '#eee' });
    const pack = await mountPack({ puzzles: FIVE });
    await expectClean(pack);
    await go(pack, 0);
    const papers = [pack, pack.player].map((element) => getComputedStyle(find(element, '.player')).backgroundColor);
    expect(papers).to.deep.equal(['rgb(25, 28, 34)', 'rgb(25, 28, 34)']);
  });

  for (const [width, height] of [
    [360, 640],
    [360, 480],
    [700, 480],
  ]) {
    it(`keeps its bar, the board, the pad and a hint within ${width}×${height}`, async () => {
      await drive('viewport', { width, height });
      const pack = await mountPack({ puzzles: [DEMOS.sudoku] });
      await go(pack, 0);
      for (const presses of [1, 2]) expect(await pack.player.hint(), `press ${presses}`).to.exist;
      await pack.player.updateComplete;
      const parts = ['board', 'pad', 'notice'].map((part) => find(pack.player, `[part=${part}]`));
      const boxes = [find(pack, '[part=pack-bar]'), ...parts].map((part) => part.getBoundingClientRect());
      expect(Math.max(...boxes.map(({ bottom }) => bottom)) - boxes[0].top).to.be.at.most(height);
      expect(boxes[1].width).to.be.above(150);
    });
  }

  for (const answers of [true, false]) {
    it(`prints every puzzle, ${answers ? 'and then the answers' : 'and no answer'}`, async () => {
      const pack = await mountPack({ answers, puzzles: [SUDOKU, 'nonsense'] });
      const booklet = find(pack, '[part=pack-booklet]');
      const browserPrint = window.print;
      window.print = () => dispatchEvent(new Event('beforeprint'));
      await pressButton(pack, 'Print');
      await until(() => booklet.childElementCount > 0).finally(() => (window.print = browserPrint));
      const digits = [...booklet.querySelectorAll('.board-view')].map((picture) => digitsIn(picture).length);
      expect(digits).to.deep.equal(answers ? [7, 16] : [7]);
      expect(booklet.textContent).to.contain('Fill each cell').and.contain('cannot be shown');
      dispatchEvent(new Event('afterprint'));
      expect(booklet.childElementCount).to.equal(0);
    });
  }

  it('is collected, ordered, kept and shared by the editor', async () => {
    const editor = await mountEditor({ puzzle: SUDOKU, base: 'https://example.com/' });
    for (const name of ['Share', 'A pack', 'Add this puzzle']) await press(editor, name);
    await paste(editor, JSON.stringify(LAMPS));
    await until(() => textOf(editor, '.notice')?.includes('That is a pack'));
    const steps = ['Share', 'Remove puzzle 2', 'Undo that change to the pack', 'Remove puzzle 3', 'Move puzzle 1 down'];
    for (const name of steps) await press(editor, name);
    await fill(editor, 'Title of the pack', 'Mixed');
    await expectClean(editor);
    editor.remove();

    const later = await mountEditor({ base: 'https://example.com/' });
    for (const name of ['Share', 'A pack of 3']) await press(later, name);
    const { meta, puzzles } = readPack(controlNamed(later, 'Script snippet').value);
    expect(meta).to.deep.equal({ ...META, title: 'Mixed' });
    expect(puzzles.map(({ genre }) => genre)).to.deep.equal(['akari', 'sudoku', 'akari']);
    await press(later, 'Edit puzzle 1');
    expect(jsonOf(later).genre).to.equal('akari');
  });
});
