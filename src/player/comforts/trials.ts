import { html, type TemplateResult } from 'lit';
import type { SceneState, Tint } from '../../scene/state.js';
import { tool } from '../chrome/buttons.js';
import { isMark } from '../game/change.js';
import type { Game } from '../game/game.js';
import type { MarkSession } from '../marking/session.js';

/** Middle tones, as a painted mark keeps its colour on dark paper. */
const TINTS = (['#bb3fd0', '#d9640f', '#0d94ad'] as const).map((paint): Tint => ({ paint, isTrial: true }));

/** Each mark that is being tried takes the colour of its trial. */
export function withTrials(scene: SceneState, game: Game): SceneState {
  const tints = new Map(scene.tints);
  game.bookmarks.forEach((bookmark, depth) => {
    for (const [at] of game.changedSince(bookmark).filter(isMark)) tints.set(at, TINTS[depth % TINTS.length]);
  });
  return { ...scene, tints };
}

/** Beginning and keeping a trial change no mark, so nothing else stores them. */
function change(session: MarkSession, action: (game: Game) => void): void {
  const { game, hand, host } = session;
  action(game);
  hand.typed = undefined;
  session.save();
  if (game.bookmarks.length > 0) session.speak(host.words.get('trial', game.bookmarks.length));
}

export const beginTrial = (session: MarkSession): void => change(session, (game) => game.beginTrial());

export function trialBar(session: MarkSession): TemplateResult {
  const name = session.host.words.get('trial', session.game.bookmarks.length);
  return html`<div class="row bar" role="group" aria-label=${name}>
    <strong>${name}</strong>
    ${tool(session, 'nestTrial', () => beginTrial(session))}
    ${tool(session, 'dropTrial', () => change(session, (game) => game.endTrial(false)))}
    ${tool(session, 'keepTrial', () => change(session, (game) => game.endTrial(true)))}
  </div>`;
}
