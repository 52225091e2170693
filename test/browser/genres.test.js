import { expect } from 'chai';
import { genres, parse } from '../../src/engine.ts';
import { demoOfEachKind, expectOneSolve, screenOf } from './support/demos.js';
import { act, keys } from './support/driver.js';
import { DEMOS, fixture, mount, useCleanPage } from './support/players.js';
import { byKeyboard, byMouse, workOf } from './support/solving.js';

describe('solving by real input', () => {
  useCleanPage();

  it('has a demo to solve for every genre', () => {
    const shown = Object.values(DEMOS).map((source) => parse(source).genre);
    expect(shown).to.include.members(genres.map(({ name }) => name));
  });

  // pages.test.js solves each genre's own demo with the mouse, in both builds.
  const variants = Object.keys(DEMOS).filter((name) => !genres.some((genre) => genre.name === name));
  for (const name of new Set([...variants, ...demoOfEachKind()])) {
    const source = DEMOS[name];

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
  }
});
