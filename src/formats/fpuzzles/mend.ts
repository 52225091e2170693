import { isObject } from '../../codecs/fields.js';
import { AsWritten, hasAlpha, listIn, objectsIn, textIn, type Loose } from '../sudoku-import/loose.js';
import { isRemark, mendLink, type Mended } from '../sudoku-import/mend.js';
import { DRAWING_KEYS } from './read-drawings.js';
import { isKnownKey } from './read.js';

/** The places of an entry, each as its cells in no order. */
function placesOf({ lines, cells, cell }: Loose): string[] {
  const places = lines ? listIn(lines) : [cells ?? [cell]];
  return places.map((place) => listIn(place).map(textIn).sort().join());
}

/** The lists of other programs' constraints of which every entry is also drawn. Nothing is lost without them. */
function drawnKeys(json: Loose): string[] {
  const drawn = new Set(DRAWING_KEYS.flatMap((key) => objectsIn(json[key]).flatMap(placesOf)));
  return Object.keys(json).filter((key) => {
    const places = isKnownKey(key) ? [] : objectsIn(json[key]).flatMap(placesOf);
    return places.length > 0 && places.every((place) => place && drawn.has(place));
  });
}

/** A shape or a square whose fill, under this field, keeps an alpha of its own. */
const withExactFill = (part: unknown, field: string): unknown =>
  isObject(part) && hasAlpha(part[field]) ? { ...part, [field]: new AsWritten(part[field]) } : part;

/** A killer cage that holds a remark is no constraint. */
function withRemarksAsCages(link: Loose): Loose {
  const remarks: unknown[] = objectsIn(link.killercage).filter(isRemark);
  if (remarks.length === 0) return link;
  const killercage = listIn(link.killercage).filter((cage) => !remarks.includes(cage));
  return { ...link, killercage, cage: [...listIn(link.cage), ...remarks] };
}

export function mend(link: Loose): Mended {
  const { json, extras } = mendLink(withRemarksAsCages(link), 'grid', 'cage');
  const metadata = json.metadata as Loose;
  metadata.msgcorrect ??= json.successMessage;
  for (const key of drawnKeys(json)) [json[key], extras.otherRules] = [undefined, 'yes'];
  for (const key of ['circle', 'rectangle']) {
    if (Array.isArray(json[key])) json[key] = json[key].map((shape) => withExactFill(shape, 'baseC'));
  }
  json.grid = listIn(json.grid).map((line) => listIn(line).map((square) => withExactFill(square, 'c')));
  return { json, extras };
}
