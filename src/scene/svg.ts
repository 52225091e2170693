import { foggedCells } from '../model/fog.js';
import { toValues, type Marks } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import { ROOT_ATTRIBUTES, attributesOf, tagOf, type Attributes } from './attributes.js';
import { FONT, colourIn, type Theme } from './palette.js';
import { Scene } from './scene.js';
import { FOGGED_SHEETS, SHEETS, rectangle, units, type Shape } from './shape.js';
import type { SceneState } from './state.js';

const PIXELS_PER_CELL = 48;

/** Markup characters become entities, and characters that XML forbids are left out. */
function escaped(text: string): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? '' : ` ${key}="${escaped(String(value))}"`))
    .join('');
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

function shapeTag(shape: Shape, theme: Theme): string {
  const attributes = attributesOf(shape, (paint, exact) => colourIn(theme, paint, exact));
  // Viewers of SVG 1.1 know no colours with alpha.
  for (const paint of ['fill', 'stroke']) {
    const [, colour, alpha] = /^(#\w{6})(\w\w)$/.exec(String(attributes[paint])) ?? [];
    if (alpha)
      Object.assign(attributes, { [paint]: colour, [`${paint}-opacity`]: (parseInt(alpha, 16) / 255).toFixed(2) });
  }
  return tag(tagOf(shape), attributes, 'text' in shape ? escaped(shape.text) : '');
}

/** Pictures that share a page must not share an id, unless it names the same path. */
function idOf(path: string): string {
  let hash = 0;
  for (const character of path) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  return `clearing-${hash.toString(36)}`;
}

/** A standalone picture of any state of a game. */
export function sceneToSvg(puzzle: Puzzle, state: SceneState, theme: Theme = 'light'): string {
  const scene = new Scene(puzzle);
  const shapes = [...scene.update(state).values()].flat();
  const { bounds, clearing } = scene;
  const [left, top, right, bottom] = bounds;
  const id = clearing && idOf(clearing);
  const sheets = SHEETS.map((sheet) => {
    const content = shapes.flatMap((shape) => (shape.sheet === sheet ? shapeTag(shape, theme) : [])).join('');
    return content && id && FOGGED_SHEETS.includes(sheet) ? tag('g', { 'clip-path': `url(#${id})` }, content) : content;
  });
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: [left, top, right - left, bottom - top].map(units).join(' '),
    width: Math.round((right - left) * PIXELS_PER_CELL),
    height: Math.round((bottom - top) * PIXELS_PER_CELL),
    role: 'img',
    'font-family': FONT,
    ...ROOT_ATTRIBUTES,
  };
  const content = [
    tag('title', {}, escaped(puzzle.meta.title ?? puzzle.genreTitle)),
    id && tag('clipPath', { id }, tag('path', { d: clearing, fill: '#fff', 'clip-rule': 'evenodd' })),
    tag('path', { d: rectangle(bounds), fill: colourIn(theme, 'paper') }),
    ...sheets,
  ];
  return tag('svg', root, content.filter(Boolean).join('\n'));
}

/** A standalone picture of a puzzle, blank or with marks on it. */
export function toSvg(puzzle: Puzzle, marks: Marks = {}): string {
  const values = toValues(puzzle.board, puzzle.start, marks ?? {});
  return sceneToSvg(puzzle, { values, fogged: foggedCells(puzzle, values) });
}
