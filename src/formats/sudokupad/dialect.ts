import { quote } from '../../codecs/fields.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { checkNesting } from '../json.js';

const LONG_KEYS = new Map(
  Object.entries({
    a: 'arrows',
    c: 'color',
    c1: 'borderColor',
    c2: 'backgroundColor',
    ca: 'cages',
    ce: 'cells',
    cs: 'cellSize',
    ct: 'center',
    d: 'duration',
    d2: 'd',
    fs: 'fontSize',
    h: 'height',
    hl: 'headLength',
    l: 'lines',
    o: 'overlays',
    r: 'rounded',
    re: 'regions',
    t: 'title',
    te: 'text',
    th: 'thickness',
    u: 'underlays',
    v: 'value',
    vd: 'videos',
    w: 'width',
    wp: 'wayPoints',
  }),
);

const WORDS = new Map(
  Object.entries({ t: true, true: true, f: false, false: false, null: null, '#0': '#000', '#F': '#fff' }),
);
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

/**
 * Reads SudokuPad's shortened JSON. Numbers stay text, since a bare colour such as `112233` looks like one and only its
 * key tells them apart.
 */
export function readDialect(text: string): unknown {
  let index = 0;

  function take(pattern: RegExp): string | undefined {
    while (text[index] <= ' ') index++;
    pattern.lastIndex = index;
    const found = pattern.exec(text)?.[0];
    index += found?.length ?? 0;
    return found;
  }

  function expect(pattern: RegExp): string {
    const found = take(pattern);
    if (found !== undefined) return found;
    if (index >= text.length) throw new PuzzleError('truncated', 'This SudokuPad link looks cut off. Copy all of it.');
    throw invalid(`This SudokuPad link has an unexpected ${quote(text.slice(index, index + 20))}.`);
  }

  function string(): string | undefined {
    const mark = take(/['"]/y);
    if (!mark) return undefined;
    const start = index;
    while (index < text.length && text[index] !== mark) index += text[index] === '\\' ? 2 : 1;
    const written = text.slice(start, index);
    expect(/['"]/y);
    return written.replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, code, letter) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
    );
  }

  function items<Item>(close: RegExp, item: () => Item): Item[] {
    const found: Item[] = [];
    if (take(close)) return found;
    do found.push(item());
    while (take(/,/y));
    expect(close);
    return found;
  }

  function entry(depth: number): [string, unknown] {
    const key = string() ?? expect(/\w+/y);
    expect(/:/y);
    return [LONG_KEYS.get(key) ?? key, value(depth)];
  }

  function value(depth: number): unknown {
    const bracket = take(/[[{]/y);
    if (bracket) checkNesting(depth);
    if (bracket === '{') return Object.fromEntries(items(/}/y, () => entry(depth + 1)));
    // An empty object is left out of a list, and only its comma stays.
    if (bracket) return items(/]/y, () => (take(/(?=[,\]])/y) === undefined ? value(depth + 1) : {}));
    const quoted = string();
    if (quoted !== undefined) return quoted;
    const word = expect(/[\w#.+-]+/y);
    return WORDS.has(word) ? WORDS.get(word) : word;
  }

  const json = value(1);
  expect(/$/y);
  return json;
}
