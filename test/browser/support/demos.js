import { expect } from 'chai';
import { parse } from '../../../src/engine.ts';
import { DEMOS, middleOf, textOf } from './players.js';

export function screenOf(player, { board }) {
  return {
    at: (position) => middleOf(player.locate(board.coord(position))),
    button: (index) => middleOf(player.shadowRoot.querySelectorAll('[part=pad] button')[index].getBoundingClientRect()),
  };
}

export function expectOneSolve(player, source) {
  const { genre, verified } = parse(source);
  expect(player.status).to.equal('solved');
  expect(player.heard.solve).to.have.length(1);
  expect(player.heard.solve[0]).to.include({ genre, verified, hints: 0, id: player.heard.ready[0].id });
  expect(textOf(player, '[part=solved]')).to.match(/^Solved in \d+:\d\d/);
}

/** The smallest demo for each way of entering marks. */
export function demoOfEachKind() {
  const kinds = new Map();
  const demos = Object.keys(DEMOS).map((name) => ({ name, ...parse(DEMOS[name]) }));
  for (const { name, pens, blanksAreZero, clueList } of demos.sort((a, b) => b.board.size - a.board.size)) {
    const traits = pens.map((pen) => [
      pen.type,
      pen.route,
      !!pen.spans,
      pen.palette,
      pen.straightDrags,
      pen.byCorner,
      !!pen.turnsAt,
    ]);
    kinds.set(String([traits, blanksAreZero, !!clueList]), name);
  }
  return [...kinds.values()];
}
