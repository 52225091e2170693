import { isObject } from '../../codecs/fields.js';
import { hasAlpha, listIn, objectsIn, textIn, wholeNumberIn, type Loose } from '../sudoku-import/loose.js';
import { mendLink, type Mended } from '../sudoku-import/mend.js';

/** SudokuPad draws text this many pixels larger than a link says. */
const EXTRA_FONT_SIZE = 4;

function mendShape(part: Loose): Loose {
  const fontSize = parseFloat(textIn(part.fontSize)) + EXTRA_FONT_SIZE;
  const isAsWritten = hasAlpha(part.backgroundColor) && part.opacity === undefined;
  return {
    'text-anchor': part.textAnchor,
    'fill-opacity': isAsWritten ? 1 : undefined,
    ...part,
    fontSize: fontSize || undefined,
  };
}

const mendLine = (part: Loose): Loose => (textIn(part.thickness) === '1' ? { ...part, thickness: 2 } : part);

/** Converters leave the word that makes a cage a lamp as a text in its first cell. */
function withLamps(json: Loose): Loose {
  const isLamp = (part: unknown): boolean => isObject(part) && textIn(part.text).includes('FOGLIGHT');
  const placeOf = (place: unknown): string => String(listIn(place).map((at) => wholeNumberIn(parseInt(textIn(at)))));
  const lamps = new Set(objectsIn(json.overlays).flatMap((part) => (isLamp(part) ? placeOf(part.center) : [])));
  if (lamps.size === 0) return json;
  const isLit = ({ value, cells }: Loose): boolean => !value && listIn(cells).some((cell) => lamps.has(placeOf(cell)));
  const cages = objectsIn(json.cages).map((cage) => (isLit(cage) ? { ...cage, value: 'FOGLIGHT' } : cage));
  return { ...json, cages, overlays: listIn(json.overlays).filter((part) => !isLamp(part)) };
}

/** Lights that are given by name are read as those in the metadata are. */
function withNamedLights(json: Loose): Loose {
  const { foglight, metadata } = json;
  const areNamed = typeof [foglight].flat()[0] === 'string' && foglight !== '';
  return areNamed ? { ...json, metadata: { foglight, ...(isObject(metadata) && metadata) } } : json;
}

/** Applies what SudokuPad itself does to a link before drawing it. */
export function mend(link: Loose): Mended {
  const { json, extras } = mendLink(withNamedLights(withLamps(link)), 'cells', 'cages');
  const [underlays, overlays] = [json.underlays, json.overlays].map((parts) => objectsIn(parts).map(mendShape));
  return { json: { ...json, underlays, overlays, lines: objectsIn(json.lines).map(mendLine) }, extras };
}
