import { expect } from 'chai';
import { PuzzleError, parse, serialize } from '../../src/engine.ts';
import { act, click, drive, itInChromium, keys } from './support/driver.js';
import { DEMOS, SUDOKU, SUDOKU_ANSWER, at, blankGrid, buttonNamed, find, fixture, mount } from './support/players.js';
import { pressButton, puzzleOf, textOf, until, useCleanPage } from './support/players.js';

const ALL_BUT_ONE = { cells: SUDOKU_ANSWER.with(3, [4, 3, 2, null]) };
const type = (player, row, col, digit) => act(click(at(player, row, col)), keys(String(digit)));
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('the contract', () => {
  useCleanPage();

  it('reads attributes, and sends events out of a shadow root', async () => {
    const root = fixture().attachShadow({ mode: 'open' });
    const ready = new Promise((resolve) => document.addEventListener('puzzle-ready', resolve, { once: true }));
    root.innerHTML = '<puzzle-player genre="akari" puzzle="2 3\n- 1 -\n- - -" timer="off"></puzzle-player>';
    expect((await ready).detail).to.include({ genre: 'akari', rows: 2, cols: 3 });
    expect(find(root.firstChild, '[part=timer]')).to.equal(null);
  });

  it('fires puzzle-solve once, for a move of the solver, until reset', async () => {
    const player = await mount(SUDOKU, { marks: { cells: SUDOKU_ANSWER } });
    await act(click(at(player, 3, 3)), keys('v', '1', 'z'));
    expect([player.status, player.heard.solve.length]).to.deep.equal(['solved', 0]);
    player.marks = ALL_BUT_ONE;
    await type(player, 3, 3, 1);
    expect(player.heard.solve[0]).to.have.all.keys('id', 'genre', 'elapsed', 'moves', 'hints', 'verified');
    player.undo();
    player.redo();
    player.undo();
    await type(player, 3, 3, 1);
    const [reloaded, saved] = [await mount(SUDOKU), await mount(player.save())];
    expect([player, reloaded, saved].map(({ status }) => status)).to.deep.equal(['solved', 'solved', 'solved']);
    expect([player, reloaded, saved].map(({ heard }) => heard.solve.length)).to.deep.equal([1, 0, 0]);
    player.reset();
    player.marks = ALL_BUT_ONE;
    await type(player, 3, 3, 1);
    expect(player.heard.solve.map(({ moves }) => moves)).to.deep.equal([2, 1]);
  });

  it('undoes a restart, with its time', async () => {
    const player = await mount(SUDOKU);
    await type(player, 0, 1, 2);
    await pause(30);
    await pressButton(player, 'Restart');
    expect([player.marks.cells[0][1], player.elapsed]).to.deep.equal([null, 0]);
    await pressButton(player, 'Undo');
    expect(player.marks.cells[0][1]).to.equal(2);
    expect(player.elapsed).to.be.at.least(30);
  });

  it('runs the timer from the first move, and not while paused, hidden or off the page', async () => {
    const player = await mount(SUDOKU);
    const runs = async () => {
      await player.updateComplete;
      const { elapsed } = player;
      await pause(20);
      return player.elapsed > elapsed;
    };
    expect(await runs()).to.equal(false);
    await type(player, 0, 1, 2);
    expect(await runs()).to.equal(true);
    await pressButton(player, 'Pause');
    await act(keys('3'));
    expect([await runs(), player.marks.cells[0][1]]).to.deep.equal([false, 2]);
    await pressButton(player, 'Resume');
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    const whileHidden = await runs();
    delete document.hidden;
    document.dispatchEvent(new Event('visibilitychange'));
    expect([whileHidden, await runs()]).to.deep.equal([false, true]);
    player.remove();
    expect(await runs()).to.equal(false);
  });

  it('checks in words, and shows conflicts only then when they are off', async () => {
    const player = await mount(SUDOKU, { conflicts: 'off' });
    const flags = () => player.shadowRoot.querySelectorAll('[part=board] [style*=conflict]').length;
    await type(player, 0, 3, 1);
    expect([player.status, flags()]).to.deep.equal(['contradicted', 0]);
    await pressButton(player, 'Check');
    expect(textOf(player, '[part=notice]')).to.contain('Row 1 has more than one 1.');
    expect(flags()).to.be.above(0);
    expect(player.check().violations[0].at).to.deep.include({ layer: 'cells', row: 0, col: 3 });
    player.puzzle = blankGrid('akari', 2);
    await pressButton(player, 'Check');
    expect(textOf(player, '[part=notice]')).to.contain('No bulb lights r1c1.');
  });

  it('keeps givens, and refuses marks that do not fit', async () => {
    const player = await mount(SUDOKU, { marks: { cells: [[3, 2]] } });
    await type(player, 0, 0, 4);
    for (const marks of [{ cells: [[1, 9]] }, { cells: 'x' }, 7]) {
      expect(() => (player.marks = marks)).to.throw(PuzzleError);
    }
    expect(player.marks.cells[0]).to.deep.equal([1, 2, null, null]);
  });

  it('takes no moves and stores nothing when readonly', async () => {
    const player = await mount(SUDOKU, { readonly: true, marks: ALL_BUT_ONE });
    await type(player, 3, 3, 1);
    expect([player.status, localStorage.length, await player.hint()]).to.deep.equal(['in-progress', 0, null]);
  });

  it('reads readonly from the markup', async () => {
    const box = fixture();
    box.innerHTML = `<puzzle-player readonly puzzle="${serialize(parse(SUDOKU))}"></puzzle-player>`;
    const player = box.firstChild;
    await player.updateComplete;
    expect([player.hasAttribute('readonly'), find(player, '[part=controls]')]).to.deep.equal([true, null]);
  });

  it('shows bad input in place of the board, and goes on once it is mended', async () => {
    const player = await mount(SUDOKU);
    await type(player, 0, 1, 2);
    const stored = JSON.stringify(parse(player.save()).progress.state);
    player.puzzle = 'not a puzzle';
    await player.updateComplete;
    const [{ code, message }] = player.heard.error;
    expect([code, find(player, '[part=board]'), player.status]).to.deep.equal(['unknown-format', null, undefined]);
    expect(textOf(player, '[part=error]')).to.contain(message);
    player.reset();
    expect(Object.values(localStorage)[0]).to.contain(stored);
    player.puzzle = SUDOKU;
    expect(player.marks.cells[0][1]).to.equal(2);
  });

  it("shows a setter's words as text, and follows only web links", async () => {
    const markup = '<img src="x">';
    const action = { label: 'Get the pack', url: 'https://example.com/pack' };
    const meta = { title: markup, author: markup, authorUrl: 'javascript:void 0', rules: markup, message: markup };
    const player = await mount({ ...SUDOKU, meta: { ...meta, action } }, { marks: { cells: SUDOKU_ANSWER } });
    expect([textOf(player, '[part=title]'), find(player, 'img')]).to.deep.equal([markup, null]);
    expect(textOf(player, '[part=solved]')).to.contain(markup);
    expect([...player.shadowRoot.querySelectorAll('a')].map(({ href }) => href)).to.deep.equal([
      action.url,
      action.url,
    ]);
  });

  it('shows slotted content, and the solved slot only once solved', async () => {
    const player = await mount(SUDOKU);
    player.innerHTML = '<p slot="header">A</p><p slot="footer">B</p><p slot="solved">C</p>';
    const shown = () => [...player.children].map((child) => child.offsetHeight > 0);
    expect(shown()).to.deep.equal([true, true, false]);
    player.marks = { cells: SUDOKU_ANSWER };
    await player.updateComplete;
    expect(shown()).to.deep.equal([true, true, true]);
  });

  it("translates its own text and the engine's", async () => {
    const messages = {
      undo: 'Zurück',
      'row {0}': 'Zeile {0}',
      '{0} has more than one {1}.': '{1} steht zweimal in {0}.',
    };
    const player = await mount(SUDOKU, { messages, marks: { cells: [[1, null, null, 1]] } });
    expect(buttonNamed(player, 'Zurück')).to.be.an.instanceOf(HTMLElement);
    expect(player.check().violations[0].message).to.equal('1 steht zweimal in Zeile 1.');
  });

  it('has all of its text in the catalogue', async () => {
    const names = Object.keys(customElements.get('puzzle-player').defaultMessages);
    const messages = Object.fromEntries(names.map((name) => [name, '§']));
    const player = await mount({ ...SUDOKU, meta: { rules: '§' } }, { messages: { ...messages, Sudoku: '§' } });
    const labels = [...player.shadowRoot.querySelectorAll('[aria-label]')].map((each) => each.ariaLabel);
    expect(textOf(player, '.player') + labels).not.to.match(/[a-z]/i);
  });

  it('tells the solver when it cannot check every rule', async () => {
    const player = await mount({ ...SUDOKU, variant: true }, { marks: ALL_BUT_ONE });
    expect(textOf(player, '.player')).to.contain('cannot be checked here');
    await type(player, 3, 3, 1);
    expect(player.heard.solve[0].verified).to.equal('partial');
  });
});

describe('src', () => {
  useCleanPage();
  const loaded = async (src, properties) => {
    const player = await mount(undefined, { src, ...properties });
    await until(() => player.heard.ready.length + player.heard.error.length > 0);
    return player;
  };

  it('loads a file, UTF-16 too, with marks set meanwhile', async () => {
    const text = `\ufeff${JSON.stringify({ ...SUDOKU, meta: { title: 'Café' } })}`;
    const file = new Blob([Uint16Array.from(text, (letter) => letter.charCodeAt(0))]);
    const player = await loaded(URL.createObjectURL(file), { marks: { cells: [[1, 2]] } });
    expect([textOf(player, '[part=title]'), player.marks.cells[0][1]]).to.deep.equal(['Café', 2]);
  });

  it('names the cause of a failure', async () => {
    const huge = URL.createObjectURL(new Blob([new Uint8Array(5 * 2 ** 20)]));
    await drive('serve', '/greeting.txt', { text: 'Hello there' });
    await drive('serve', '/missing.json', { text: '', status: 404 });
    const errors = [];
    for (const src of ['/missing.json', '/greeting.txt', huge]) errors.push(...(await loaded(src)).heard.error);
    expect(errors.map(({ code }) => code)).to.deep.equal(['load-failed', 'unknown-format', 'too-large']);
    expect(errors[0].message).to.contain('/missing.json').and.contain('404');
  });

  it('lets the last source win while an earlier one is loading', async () => {
    await drive('serve', '/slow.json', { text: DEMOS.akari, delay: 150 });
    const player = await mount(undefined, { src: '/slow.json' });
    expect(textOf(player, '[role=status]')).to.contain('Loading');
    player.src = '/demo/puzzles/masyu.json';
    await until(() => player.status);
    await pause(250);
    expect([player.heard.ready.map(({ genre }) => genre), player.heard.error]).to.deep.equal([['masyu'], []]);
  });
});

describe('hints', () => {
  useCleanPage();
  const lesson = (player) => textOf(player, '[part=notice] p');

  it('gives where, why and the move in three presses, as one hint and one undo step', async () => {
    const player = await mount(SUDOKU, { marks: ALL_BUT_ONE });
    await pressButton(player, 'Hint');
    await until(() => player.heard.hint.length > 0);
    expect(lesson(player)).to.equal('Look around r4c4.');
    await pressButton(player, 'Hint');
    expect([lesson(player), player.status]).to.deep.equal([player.heard.hint[0].step.text, 'in-progress']);
    await pressButton(player, 'Apply');
    expect([player.heard.hint.length, player.heard.solve[0].hints]).to.deep.equal([1, 1]);
    player.undo();
    expect(player.marks).to.deep.equal(ALL_BUT_ONE);
  });

  it('points out a wrong mark, and wrong pencil marks, and clears them', async () => {
    const player = await mount(SUDOKU, { marks: { cells: [[1, 3]] } });
    await act(click(at(player, 0, 2)), keys('c', '4'));
    const kinds = [];
    for (let press = 0; press < 7; press++) kinds.push((await player.hint()).kind);
    expect(kinds).to.deep.equal([...Array(6).fill('mistake'), 'deduction']);
    expect(parse(player.save()).progress.state).to.deep.equal([]);
  });

  it('keeps to its cap, and is gone when off', async () => {
    const player = await mount(SUDOKU, { hints: '1' });
    for (let press = 0; press < 3; press++) expect(await player.hint()).to.be.an('object');
    expect([await player.hint(), player.heard.hint.length]).to.deep.equal([null, 1]);
    player.hints = 'off';
    await player.updateComplete;
    expect(textOf(player, '[part=toolbar]')).not.to.contain('Hint');
  });

  it('drops thinking, uncounted, when the game changes or on Cancel', async () => {
    const player = await mount(blankGrid('sudoku', 25));
    const dropped = player.hint();
    player.marks = { cells: [[1]] };
    expect(await dropped).to.equal(null);
    const cancelled = player.hint();
    await until(() => buttonNamed(player, 'Cancel'));
    buttonNamed(player, 'Cancel').click();
    expect([await cancelled, player.heard.hint]).to.deep.equal([null, []]);
  });

  for (const name of ['sudoku', 'hashi', 'nonogram-colour', 'logic', 'yajilin']) {
    it(`finishes ${name} by hints alone`, async () => {
      const player = await mount(DEMOS[name], { storage: 'off' });
      for (let presses = 0; presses < 1500 && (await player.hint());) presses++;
      expect(player.heard.solve.map(({ hints }) => hints)).to.deep.equal([player.heard.hint.length]);
    });
  }

  it('walks through a solved puzzle, and leaves the game as it was', async () => {
    const player = await mount(SUDOKU, { marks: { cells: SUDOKU_ANSWER } });
    const digits = () => textOf(player, '[part=board]').length;
    await pressButton(player, 'Show the logical path');
    await until(() => /^Step 1 of/.test(lesson(player)));
    const first = digits();
    await pressButton(player, 'Next');
    expect(digits()).to.be.above(first);
    await act(keys('ArrowLeft'));
    expect(digits()).to.equal(first);
    await act(keys('Escape'));
    expect([digits(), player.status]).to.deep.equal([16, 'solved']);
  });
});

describe('fog', () => {
  useCleanPage();

  it('lets nothing show through, until a correct digit lifts it', async () => {
    const player = await mount(puzzleOf('sudoku', { ...SUDOKU.data, fog: ['r1c1'] }));
    const drawn = () => textOf(player, '[part=board]');
    await type(player, 0, 3, 2);
    expect([player.check().violations, player.status, drawn().length]).to.deep.equal([[], 'in-progress', 2]);
    await act(keys('ArrowDown'));
    expect(textOf(player, '[aria-live]')).to.contain('r2c4: under fog, blank.');
    await type(player, 0, 2, 3);
    await until(() => player.status === 'contradicted');
  });
});

describe('many players', () => {
  useCleanPage();

  it('keeps twenty independent, the same puzzle or not', async () => {
    const players = [];
    for (let index = 0; index < 20; index++) players.push(await mount(blankGrid('akari', 3 + (index % 10))));
    for (const player of [players[3], players[7]]) {
      player.scrollIntoView();
      await act(click(at(player, 0, 0)), keys('ArrowDown', 'x'));
    }
    await act(keys('Control+z'));
    const changes = players.map(({ heard }) => heard.change.length);
    expect(changes).to.deep.equal(Array(20).fill(0).with(3, 2).with(7, 3));
    expect(players.filter(({ marks }) => marks.cells[0][0] === 1)).to.have.length(2);
  });

  itInChromium('leaves no listeners, timers or elements after 500 mounts', async () => {
    const puzzle = serialize(parse(SUDOKU));
    const references = [];
    async function cycle(times) {
      for (let round = 0; round < times; round++) {
        const player = await mount(puzzle, { storage: round % 2 ? 'off' : undefined });
        player.focus();
        find(player, '[part=board]').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
        find(player, '[part=board]').dispatchEvent(new KeyboardEvent('keydown', { key: '2', bubbles: true }));
        await player.updateComplete;
        expect(player.heard.change).to.have.length(1);
        references.push(new WeakRef(player));
        player.remove();
        localStorage.clear();
      }
    }
    async function listenersOn(expression) {
      const { result } = await drive('protocol', 'Runtime.evaluate', { expression });
      const { listeners } = await drive('protocol', 'DOMDebugger.getEventListeners', { objectId: result.objectId });
      return listeners.map(({ type }) => type);
    }
    const pageListeners = async () => [await listenersOn('window'), await listenersOn('document')];
    await cycle(1);
    const before = await pageListeners();
    const [timers, { setTimeout: start, clearTimeout: stop }] = [new Set(), window];
    window.setTimeout = (...parameters) => [...timers.add(start(...parameters))].at(-1);
    window.clearTimeout = (timer) => stop(timers.delete(timer) && timer);
    await cycle(500).finally(() => Object.assign(window, { setTimeout: start, clearTimeout: stop }));
    expect(timers.size).to.equal(0);
    expect(await pageListeners()).to.deep.equal(before);
    for (let round = 0; round < 3; round++) {
      await act();
      await drive('protocol', 'HeapProfiler.collectGarbage');
    }
    expect(references.filter((reference) => reference.deref())).to.have.length(0);
  });
});
