import { expect } from 'chai';
import { parse } from '../../src/engine.ts';
import { puzzleId } from '../../src/formats/id.ts';
import { ADOPTED, DRAWN, EVERYTHING } from '../support/penpa-puzzles.js';
import { penpaLink } from '../support/penpa.js';
import { act, click, drag, itInChromium, keys, rightClick, swipe, tap } from './support/driver.js';
import { fill, mountEditor, paste, press as pressInEditor } from './support/editors.js';
import { at, buttonNamed, find, middleOf, mount, textOf, until, useCleanPage } from './support/players.js';

/** Each word is a step: `c:12` a cell, `l:00-01` a line, `b:01-11` a border, `[Name]` a button, and `#4` a digit. */
const BY_POINTER = {
  shading: 'c:00 c:01 c:12',
  digits: 'c:00 #4 c:11 #1 #2',
  letters: 'c:00 #C c:01 #A',
  lines: 'l:00-01-02-12',
  'double lines': 'l:00-01 l:00-01',
  borders: 'b:01-11-12',
  stars: 'c:01 c:20',
  circles: 'c:00 [A_white_circle] c:01',
  arrows: '[An_arrow_up] c:00 [An_arrow_right] c:10',
  'bars and diagonals': 'c:01 [An_upright_bar] c:12 [A_falling_diagonal] c:20',
  'shading and digits': 'c:00 #4 c:11 #1 #2 [Shading] c:00 c:01 c:12',
  'shading and lines': 'c:00 c:01 c:12 [Lines] l:00-01-02-12',
  'lines and borders': 'l:00-01-02-12 [Borders] b:01-11-12',
  'digits or borders': 'c:00 #9 [Borders] b:01-11-12',
};

const BY_KEYBOARD = {
  shading: 'Space R Space R D Space',
  digits: 'R L 4 R D 1 2',
  letters: 'R L c R a',
  lines: 'Shift+R Shift+R Shift+D',
  'double lines': 'Shift+R Shift+L',
  borders: 'R Shift+D Shift+R',
  stars: 'R Space L D D Space',
  circles: '1 R 2',
  arrows: '7 D 1',
  'bars and diagonals': 'R 1 R D 2 L L D 3',
  'shading and digits': 'R L 4 R D 1 2 . R Space U L Space L Space',
  'shading and lines': 'Space R Space R D Space . Shift+U Shift+L Shift+L',
  'lines and borders': 'Shift+R Shift+R Shift+D . Shift+L Shift+U',
  'digits or borders': ', R Shift+D Shift+R',
};

const ARROWS = { U: 'ArrowUp', R: 'ArrowRight', D: 'ArrowDown', L: 'ArrowLeft' };
const MOUSE = { press: click, stroke: drag, types: true };
const FINGER = { press: tap, stroke: swipe };

async function play(player, script, { press, stroke, types } = MOUSE) {
  const button = (name) => press(middleOf(buttonNamed(player, name).getBoundingClientRect()));
  for (const word of script.split(' ')) {
    await player.updateComplete;
    const [kind, places] = word.split(':');
    const points = places?.split('-').map(([row, col]) => at(player, +row, +col, kind === 'b' ? 'corners' : 'cells'));
    if (points) await act(kind === 'c' ? press(points[0]) : stroke(points));
    else if (word[0] === '[') await act(button(word.slice(1, -1).replaceAll('_', ' ')));
    else await act(types ? keys(word.slice(1).toLowerCase()) : button(word.slice(1)));
  }
}

async function type(player, script) {
  find(player, '[part=board]').focus();
  await act(keys(...script.split(' ').map((chord) => chord.replace(/[URDL]$/, (way) => ARROWS[way]))));
}

function expectSolved(player, verified = 'solution') {
  expect(player.status).to.equal('solved');
  expect(player.heard.solve).to.have.length(1);
  expect(player.heard.solve[0]).to.include({ verified, id: player.heard.ready[0].id });
}

describe('a drawn puzzle', () => {
  useCleanPage();

  for (const [name, script] of Object.entries(BY_POINTER)) {
    it(`of ${name} is solved with the mouse`, async () => {
      const player = await mount(DRAWN[name]);
      await play(player, script);
      expectSolved(player);
    });

    it(`of ${name} is solved with the keyboard`, async () => {
      const player = await mount(DRAWN[name]);
      await type(player, BY_KEYBOARD[name]);
      expectSolved(player);
    });
  }

  for (const name of ['shading and digits', 'letters', 'lines and borders', 'circles']) {
    itInChromium(`of ${name} is solved by touch`, async () => {
      const player = await mount(DRAWN[name]);
      await play(player, BY_POINTER[name], FINGER);
      expectSolved(player);
    });
  }

  it('keeps the marks of one pen when another erases, and through a saved game', async () => {
    const player = await mount(DRAWN['shading and digits']);
    await play(player, 'c:00 #4 [Shading] c:00 c:01 [Digits] c:01 #7 [Erase]');
    const resumed = await mount(player.save());
    player.remove();
    await play(resumed, 'c:11 #1 #2 [Shading] c:12');
    expectSolved(resumed);
  });

  it('offers the pens of its answer first, and notes that do not count', async () => {
    const player = await mount(DRAWN['shading and lines']);
    expect(textOf(player, '.pens')).to.equal('Shading Lines Notes');
    await play(player, '[Notes] c:22 [colour_4] [Centre] #5 [Pen] l:20-21 [Shading]');
    await act(rightClick(at(player, 2, 0)));
    expect(textOf(player, '[part=board]')).to.include('5');
    await play(player, BY_POINTER['shading and lines']);
    expectSolved(player);
  });

  it('speaks the clues around the cursor, the pen and the marks', async () => {
    const player = await mount(EVERYTHING);
    const said = async (script) => (await type(player, script), await player.updateComplete, textOf(player, '.speech'));
    expect(await said('R')).to.match(/^r1c2: blank\..*inequality sign with its tip right/);
    expect(await said('5 .')).to.equal('Shading');
    expect(await said('Space')).to.equal('r1c2: 5 and shaded.');
  });

  it('hints by revealing, and says what a check cannot tell', async () => {
    const player = await mount(DRAWN.stars);
    await play(player, '[Check]');
    expect(textOf(player, '[role=status]')).to.include("not the setter's answer yet");
    for (let press = 0; press < 6; press++) await player.hint();
    expect(player.heard.hint.map(({ step }) => step.kind)).to.deep.equal(['reveal', 'reveal']);
    expect(player.status).to.equal('solved');
  });

  it('tells the solver what is missing, shows HTML as text, and fetches no image', async () => {
    const rules = '<img src%2F/nowhere.png><b>Shade</b>';
    const player = await mount(penpaLink({ rows: 2, cols: 2, rules, image: `${location.origin}/nowhere.png` }));
    expect(player.shadowRoot.textContent).to.include('a background image').and.include('without its answer');
    expect(textOf(player, '[part=rules]')).to.include('<img src=/nowhere.png><b>Shade</b>');
    expect(find(player, 'img, image, b')).to.equal(null);
  });

  for (const [name, link] of Object.entries({ 'a drawing': DRAWN.shading, 'a genre': ADOPTED.nurikabe })) {
    it(`that plays as ${name} is pasted into the editor, retitled and shared under its id`, async () => {
      const editor = await mountEditor();
      await paste(editor, link);
      await until(() => editor.save() && parse(editor.save()).genre === parse(link).genre);
      await pressInEditor(editor, 'Details');
      await fill(editor, 'Title', 'Renamed');
      const shared = parse(editor.save());
      expect([shared.meta.title, puzzleId(shared)]).to.deep.equal(['Renamed', puzzleId(parse(link))]);
    });
  }

  it('that is one of our genres is solved as that, and keeps its notes', async () => {
    const player = await mount(ADOPTED.nurikabe);
    expect(player.heard.ready[0].genre).to.equal('nurikabe');
    await play(player, 'c:01 c:10 [Notes] c:00 [colour_4] [Nurikabe] c:11');
    player.remove();
    const again = await mount(ADOPTED.nurikabe);
    await until(() => again.marks.cells[1][1] === 1);
    await play(again, 'c:12 c:21');
    expectSolved(again, 'rules');
  });
});
