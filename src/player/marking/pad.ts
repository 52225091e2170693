import { html, nothing, type TemplateResult } from 'lit';
import { range } from '../../model/board.js';
import type { Colour, Glyph } from '../../model/look.js';
import { symbolOf } from '../../model/pen.js';
import type { Text } from '../../model/phrase.js';
import { isTurnPen } from '../../model/turning.js';
import { isArt } from '../../scene/glyphs.js';
import { NOTE_COLOURS } from '../../scene/palette.js';
import { MOST_CANDIDATES } from '../game/candidates.js';
import { enter, erase, typeDigit } from '../input/digits.js';
import type { MarkSession } from './session.js';
import { glyphIcon } from '../view/glyph-icon.js';
import { tool } from '../chrome/buttons.js';

/** Each picture is made once, as a press on one that is then replaced would never become a click. */
function picture(
  { pictures }: MarkSession,
  index: number,
  glyph: Glyph,
  colour: Colour = glyph === 'shade' ? 'muted' : 'ink',
  badge?: string,
): SVGElement {
  return (pictures[[index, glyph, colour].join()] ??= glyphIcon(glyph, colour, badge));
}

/** Up to nine keys make a square beside the board. Below it, up to six share one row with the eraser. */
function shapeFor(keys: number): string {
  if (keys > 9) return '';
  return keys > 6 ? 'square' : 'square one-row';
}

/** The highest three on top, as on a keyboard. A tenth key, the 0, stays last. */
function asNumpad(keys: TemplateResult[]): TemplateResult[] {
  const rows = range(Math.ceil(Math.min(keys.length, 9) / 3)).reverse();
  return [
    ...rows.flatMap((row) => range(3, 3 * row).map((index) => keys[index] ?? html`<span></span>`)),
    ...keys.slice(9),
  ];
}

function digitPad(session: MarkSession): TemplateResult {
  const { hand, host, puzzle } = session;
  const { mode, digits } = hand;
  const { board } = puzzle;
  const [lowest, highest] = digits?.range ?? [
    board.floor('cells').some((cell) => board.lowest[cell] === 0) ? 0 : 1,
    board.highest.reduce((most, value) => Math.max(most, value), 1),
  ];
  // Where there are too many numbers to list, the pad types their digits.
  const types = !digits?.symbols && highest > (digits?.spreads || digits?.along ? 9 : MOST_CANDIDATES);
  const digitKey = (value: number): TemplateResult => {
    const [symbol, left] = [symbolOf(digits, value), session.comforts?.remaining(value)];
    const isCounted = left !== undefined;
    return tool(session, 'digitMode', () => (types ? typeDigit : enter)(hand, value), {
      label: isCounted ? host.words.get('digitsLeft', symbol, left) : symbol,
      face: isCounted ? html`${symbol} <small>${left}</small>` : nothing,
      terse: isCounted,
      kind: left === 0 ? 'key spent' : 'key',
      disabled: mode === 'pen',
    });
  };
  const colourKey = (colour: Colour, index: number): TemplateResult =>
    tool(session, 'colourMode', () => enter(hand, index + 1), {
      label: host.words.get('colourName', index + 1),
      face: picture(session, index, 'shade', colour),
      terse: true,
      disabled: mode === 'pen',
    });
  const values = types ? [...range(9, 1), 0] : range(highest - lowest + 1, lowest);
  const keys = mode === 'colour' || hand.isJotting ? NOTE_COLOURS.map(colourKey) : values.map(digitKey);
  const modes = hand.modes.map((each) =>
    tool(session, `${each}Mode`, () => hand.chooseMode(each), { pressed: each === mode }),
  );
  if (hand.isJotting) modes.unshift(tool(session, 'marksMode', () => hand.pickUp(hand.title)));
  const pressed = hand.selectsMany;
  const isNumpad = host.isOn('numpad') && keys.length <= (types ? 10 : 9);
  const shape = isNumpad ? 'square numpad' : shapeFor(keys.length);
  return html`<div class="digit-pad ${shape}" part="pad">
    <div class="keys ${mode}">
      ${isNumpad ? asNumpad(keys) : keys}${tool(session, 'erase', () => erase(hand), { terse: true })}
    </div>
    <div class="modes">${modes}${tool(session, 'selectMany', () => (hand.selectsMany = !pressed), { pressed })}</div>
  </div>`;
}

function brushKind(glyph?: Glyph | 'digit'): string {
  if (glyph === 'digit') return 'key';
  return glyph && isArt(glyph) ? 'brush art' : 'brush';
}

/** What a click or a tap makes. A finger has no right button, so the last mark needs a tool of its own. */
function brushes(session: MarkSession): TemplateResult {
  const { hand, host } = session;
  const { paint, lines } = hand;
  const count = paint?.palette || isTurnPen(paint) ? paint.marks.length : 2;
  const noLineTool = lines?.joinsCells ? 'joinTool' : 'crossTool';
  const brush = (index: number): TemplateResult => {
    const reversed = index === count - 1;
    const name = reversed ? noLineTool : 'drawTool';
    const label = lines?.joinsCells && !reversed ? 'borderTool' : name;
    const mark = paint?.marks.at(reversed ? -1 : index);
    const markName =
      paint?.byCorner && !reversed ? host.words.get('cornerTool') : mark && host.words.sentence(mark.name);
    const pick = (): void => {
      hand.reversed = reversed;
      if (!reversed) hand.brush = index;
    };
    return tool(session, name, pick, {
      label: [lines && host.words.get(label), markName].filter(Boolean).join(' / '),
      face: mark && (mark.glyph === 'digit' ? nothing : picture(session, index, mark.glyph, mark.colour, mark.badge)),
      kind: brushKind(mark?.glyph),
      terse: count > 3,
      pressed: hand.reversed ? reversed : hand.brush === index,
    });
  };
  return html`<div class="row" part="pad">${range(count).map(brush)}</div>`;
}

function penChoice(session: MarkSession): TemplateResult {
  const { hand, host } = session;
  const choice = (title: Text): TemplateResult =>
    tool(session, 'penMode', () => hand.pickUp(title), {
      label: host.words.sentence(title),
      face: nothing,
      pressed: title === hand.title,
    });
  return html`<div class="row pens" part="pad">${hand.titles.map(choice)}</div>`;
}

export function pad(session: MarkSession): TemplateResult {
  const { digits, titles } = session.hand;
  return html`${titles.length > 1 ? penChoice(session) : nothing}${digits ? digitPad(session) : brushes(session)}`;
}
