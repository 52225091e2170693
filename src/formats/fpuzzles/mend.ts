import { isObject } from '../../codecs/fields.js';
import { AsWritten, hasAlpha, listIn, objectsIn, textIn, type Loose } from '../sudoku-import/loose.js';
import { mendLink, type Mended } from '../sudoku-import/mend.js';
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

const withExactFill = (part: unknown): unknown =>
  isObject(part) && hasAlpha(part.baseC) ? { ...part, baseC: new AsWritten(part.baseC) } : part;

export function mend(link: Loose): Mended {
  const { json, extras } = mendLink(link, 'grid', 'cage');
  const metadata = json.metadata as Loose;
  metadata.msgcorrect ??= json.successMessage;
  for (const key of drawnKeys(json)) [json[key], extras.otherRules] = [undefined, 'yes'];
  for (const key of ['circle', 'rectangle']) if (Array.isArray(json[key])) json[key] = json[key].map(withExactFill);
  return { json, extras };
}
