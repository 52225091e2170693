import { expect } from 'chai';
import { genres, parse } from '../../src/engine.ts';
import { act, keys } from './support/driver.js';
import { DEMOS, fixture, middleOf, mount, textOf, useCleanPage } from './support/players.js';
import { byKeyboard, byMouse, byTouch, workOf } from './support/solving.js';

function screenOf(player, { board }) {
  return {
    at: (position) => middleOf(player.locate(board.coord(position))),
    button: (index) => middleOf(player.shadowRoot.querySelectorAll('[part=pad] button')[index].getBoundingClientRect()),
  };
}

function expectOneSolve(player, source) {
  const { genre, verified } = parse(source);
  expect(player.status).to.equal('solved');
  expect(player.heard.solve).to.have.length(1);
  expect(player.heard.solve[0]).to.include({ genre, verified, hints: 0, id: player.heard.ready[0].id });
  expect(textOf(player, '[part=solved]')).to.match(/^Solved in \d+:\d\d/);
}

/** The smallest demo for each way of entering marks. */
function demoOfEachKind() {
  const kinds = new Map();
  const demos = Object.keys(DEMOS).map((name) => ({ name, ...parse(DEMOS[name]) }));
  for (const { name, pens, blanksAreZero, clueList } of demos.sort((a, b) => b.board.size - a.board.size)) {
    const traits = pens.map((pen) => [pen.type, pen.route, !!pen.spans, pen.palette, pen.straightDrags]);
    kinds.set(String([traits, blanksAreZero, !!clueList]), name);
  }
  return [...kinds.values()];
}

describe('solving by real input', () => {
  useCleanPage();

  it('has a demo to solve for every genre', () => {
    const shown = Object.values(DEMOS).map((source) => parse(source).genre);
    expect(shown).to.include.members(genres.map(({ name }) => name));
  });

  for (const [name, source] of Object.entries(DEMOS)) {
    it(`solves ${name} with the mouse`, async () => {
      const [player, work] = [await mount(source), await workOf(source)];
      await act(byMouse(work, screenOf(player, work)));
      expectOneSolve(player, source);
    });
  }

  for (const name of demoOfEachKind()) {
    const source = DEMOS[name];

    it(`solves ${name} with the keyboard alone`, async () => {
      const before = fixture('button');
      const [player, work] = [await mount(source), await workOf(source)];
      before.focus();
      while (!player.shadowRoot.activeElement?.matches('[part=board]')) await act(keys('Tab'));
      await act(byKeyboard(work));
      expectOneSolve(player, source);
    });

    it(`solves ${name} by touch, after a pinch that leaves no mark`, async () => {
      const [player, work] = [await mount(source), await workOf(source)];
      const [blank, { width }] = [player.marks, player.locate({ layer: 'cells', row: 0, col: 0 })];
      const [x, y] = screenOf(player, work).at(work.cells[0]?.cell ?? work.segments[0].from);
      const pinch = (from, to) => [
        ['touch', 0, x, y],
        ['slide', 0, x, y + width],
        ['touch', 1, x + from, y + width],
        ['slide', 1, x + to, y + width],
        ['lift', 1],
        ['slide', 0, x, y + 2 * width],
        ['lift', 0],
      ];
      await act(pinch(40, 70));
      expect(player.locate({ layer: 'cells', row: 0, col: 0 }).width).to.be.above(width * 1.5);
      await act(pinch(70, 25));
      expect(player.marks).to.deep.equal(blank);
      expect(player.heard.change).to.deep.equal([]);
      await act(byTouch(work, screenOf(player, work)));
      expectOneSolve(player, source);
    });
  }
});
