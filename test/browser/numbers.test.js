import { expect } from 'chai';
import { expectOneSolve, screenOf } from './support/demos.js';
import { act, click, drag, keys } from './support/driver.js';
import { DEMOS, at, mount, useCleanPage } from './support/players.js';
import { byMouse, workOf } from './support/solving.js';
import { parse, solve } from '../../src/engine.ts';

describe('numbers and letters', () => {
  useCleanPage();

  it('solves a Hidato in one drag', async () => {
    const player = await mount(DEMOS.hidato);
    const [{ cells }] = (await solve(parse(DEMOS.hidato))).solutions;
    const path = [];
    cells.forEach((line, row) => line.forEach((number, col) => (path[number - 1] = at(player, row, col))));
    await act(drag(path));
    expectOneSolve(player, DEMOS.hidato);
  });

  it('gives a Hidato hint that places a number', async () => {
    const player = await mount(DEMOS.hidato);
    const { moves } = await player.hint();
    expect(moves.map(({ type }) => type)).to.include('commit');
  });

  it('takes the letters of Easy as ABC from their keys', async () => {
    const player = await mount(DEMOS.easyasabc);
    await act([...click(at(player, 0, 0)), ...keys('c', 'ArrowRight', 'b', 'ArrowRight', '0')]);
    expect(player.marks.cells[0].slice(0, 3)).to.deep.equal([3, 2, 0]);
  });

  it('solves a cryptarithm through the letters of its sum, without the carries', async () => {
    const [player, work] = [await mount(DEMOS.cryptarithm), await workOf(DEMOS.cryptarithm)];
    const inSum = new Map([...work.digits.echoes].map(([echo, source]) => [source, echo]));
    const cells = work.cells.flatMap(({ cell, value }) => (inSum.has(cell) ? { cell: inSum.get(cell), value } : []));
    await act(byMouse({ ...work, cells }, screenOf(player, work)));
    expectOneSolve(player, DEMOS.cryptarithm);
  });
});
