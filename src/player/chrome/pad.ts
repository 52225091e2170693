import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Constraint } from '../../model/constraint.js';
import type { MarkStyle } from '../../model/pen.js';
import { NOTE_COLOURS } from '../../scene/palette.js';
import { digitRange, enter, erase, padKeys, typeDigit } from '../input/digits.js';
import { MODES } from '../input/hand.js';
import type { MessageName } from '../messages.js';
import type { Session } from '../session.js';
import { glyphIcon } from '../view/glyph-icon.js';
import { button, icon, type Icon } from './buttons.js';

function acting(session: Session, action: () => unknown): () => void {
  return () => {
    action();
    session.refresh();
  };
}

/** Whether every row has the digit, on a board where every row holds each digit once. */
function isUsedUp({ game, sight }: Session, digit: number): boolean {
  const { rows, cols, board } = game.puzzle;
  const isTopRow = ({ rule, region }: Constraint): boolean =>
    rule.kind === 'distinct' && region.length === cols && region.every((cell) => cell < cols);
  if (board.highest[0] !== cols || sight.fogged.size > 0 || !sight.constraintsAt(0).some(isTopRow)) return false;
  return game.values.subarray(0, rows * cols).filter((value) => value === digit).length === rows;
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
  const tool = (name: Icon & MessageName, action: () => unknown, pressed?: boolean): TemplateResult =>
    button({
      label: words.get(name),
      face: icon(name),
      terse: name === 'erase',
      pressed,
      disabled,
      onClick: acting(session, action),
    });
  return html`<div class="digit-pad ${digitRange(hand)[1] > 9 ? '' : 'square'}" part="pad">
    <div class="keys" data-mode=${mode}>${values.map(key)}${tool('erase', () => erase(hand))}</div>
    <div class="modes">
      ${MODES.map((each) => tool(`${each}Mode`, () => hand.chooseMode(each), each === mode))}
      ${tool('selectMany', () => (hand.selectsMany = !hand.selectsMany), hand.selectsMany)}
    </div>
  </div>`;
}

function markFace({ glyph, colour }: MarkStyle): SVGElement | undefined {
  return glyph === 'digit' ? undefined : glyphIcon(glyph, colour ?? (glyph === 'shade' ? 'muted' : 'ink'));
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
      kind: mark?.glyph === 'digit' ? 'key' : undefined,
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
