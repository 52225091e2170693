import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { MarkStyle } from '../../model/pen.js';
import { NOTE_COLOURS } from '../../scene/palette.js';
import { enter, erase, padKeys, typeDigit } from '../input/digits.js';
import { MODES } from '../input/hand.js';
import type { Session } from '../session.js';
import { glyphIcon } from '../view/glyph-icon.js';
import { button, icon } from './buttons.js';

function acting(session: Session, action: () => unknown): () => void {
  return () => {
    action();
    session.refresh();
  };
}

/** The digits of which a square grid holds all that it can. */
function isUsedUp({ game, sight }: Session, digit: number): boolean {
  const { board } = game.puzzle;
  if (board.rows !== board.highest[0] || board.cols !== board.rows || sight.fogged.size > 0) return false;
  const isLatin = sight.constraintsAt(0).some(({ rule, region }) => rule.kind === 'distinct' && region.length > 3);
  return isLatin && game.values.filter((value) => value === digit).length === board.rows;
}

function digitPad(session: Session): TemplateResult {
  const { hand, host } = session;
  const { words } = host;
  const { mode } = hand;
  const disabled = !session.playable;
  const { values, types } = padKeys(hand);
  const key = (value: number): TemplateResult => {
    const swatch = svg`<rect width="24" height="24" rx="5" fill=${NOTE_COLOURS[value - 1]} />`;
    const isColour = mode === 'colour';
    return button({
      label: isColour ? words.get('colourName', value) : String(value),
      face: isColour ? html`<svg viewBox="0 0 24 24" aria-hidden="true">${swatch}</svg>` : nothing,
      terse: isColour,
      kind: !isColour && isUsedUp(session, value) ? 'key used' : 'key',
      disabled: disabled || mode === 'pen',
      onClick: acting(session, () => (types ? typeDigit : enter)(hand, value)),
    });
  };
  const tool = (name: 'erase' | 'selectMany', action: () => unknown, pressed?: boolean): TemplateResult =>
    button({
      label: words.get(name),
      face: icon(name),
      terse: true,
      pressed,
      disabled,
      onClick: acting(session, action),
    });
  return html`<div class="keys" part="pad" data-mode=${mode} ?data-many=${values.length > 10}>
      ${values.map(key)} ${tool('erase', () => erase(hand))}
      ${tool('selectMany', () => (hand.selectsMany = !hand.selectsMany), hand.selectsMany)}
    </div>
    <div class="row modes">
      ${MODES.map((each) =>
        button({
          label: words.get(`${each}Mode`),
          face: icon(`${each}Mode`),
          pressed: each === mode,
          disabled,
          onClick: acting(session, () => hand.chooseMode(each)),
        }),
      )}
    </div>`;
}

function markFace({ glyph, colour }: MarkStyle): SVGElement | undefined {
  return glyph === 'digit' ? undefined : glyphIcon(glyph, colour);
}

/** What a click or a tap makes. A finger has no right button, so the other mark needs a tool of its own. */
function brushes(session: Session): TemplateResult {
  const { hand, host } = session;
  const { words } = host;
  const { paint, lines } = hand;
  const marks = paint?.marks ?? [];
  const brush = (index: number, reversed: boolean): TemplateResult => {
    const mark = marks.at(index);
    const markName = mark && words.sentence(mark.name);
    const lineName = lines && words.get(reversed ? 'crossTool' : 'drawTool');
    return button({
      label: markName && lineName ? words.get('eitherTool', lineName, markName) : (markName ?? lineName ?? ''),
      face: mark ? guard([mark], () => markFace(mark)) : icon(reversed ? 'dismiss' : 'drawTool'),
      terse: paint?.palette && marks.length > 3,
      pressed: hand.reversed === reversed && (reversed || hand.brush === index),
      disabled: !session.playable,
      onClick: acting(session, () => Object.assign(hand, { reversed }, reversed || { brush: index })),
    });
  };
  const colours = paint?.palette ? marks.slice(0, -1) : [undefined];
  return html`<div class="row brushes" part="pad">
    ${colours.map((_, index) => brush(index, false))}${brush(-1, true)}
  </div>`;
}

export function pad(session: Session): TemplateResult {
  return session.hand.digits ? digitPad(session) : brushes(session);
}
