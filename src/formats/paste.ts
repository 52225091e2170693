const QUOTES = ['""', "''", '``', '“”', '‘’', '„“', '«»', '<>', '()'];

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

/** Drops quotes or a code fence around the whole text, but not the quotes of a spreadsheet's first and last cell. */
function unquote(text: string): string {
  const trimmed = text.trim();
  const fenced = /^```\w*(\n[^]*)```$/.exec(trimmed);
  const inner = fenced?.[1] ?? trimmed.slice(1, -1);
  const isQuoted =
    QUOTES.includes(trimmed.charAt(0) + trimmed.slice(-1)) &&
    (!inner.includes(trimmed.slice(-1)) || inner.trimStart().startsWith('{'));
  return fenced || isQuoted ? text.slice(0, text.indexOf(trimmed[0])) + inner : text;
}

/**
 * Undoes what editors, mail and chat do to text. Every line keeps its number, and the ends are not trimmed, as a
 * spreadsheet's empty cells may be there.
 */
export function cleanText(text: string): string {
  return unquote(
    text
      .replace(/[\ufeff\u200b\u200e\u200f\u2060\u00ad]/g, '')
      .replace(/\r\r?\n|[\r\u2028\u2029\u0085]/g, '\n')
      .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' '),
  );
}

/** Full-width characters, and what word processors make of dashes and dots, as ASCII. Not for titles. */
export function toAscii(text: string): string {
  return text
    .replace(/[\uff01-\uff5e…]+/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2015−ー]/g, '-')
    .replace(/[·・]/g, '.')
    .replace(/×/g, 'x');
}

export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(amp|lt|gt|quot|apos|nbsp));/gi, (entity, code, name) => {
    if (name) return ENTITIES[name.toLowerCase()];
    return Number(`0${code}`) > 0x10ffff ? entity : String.fromCodePoint(Number(`0${code}`));
  });
}

/** Decodes `%2B` and its like, also where a redirect has encoded them twice. Unlike the built-in, it never throws. */
export function decodePercents(text: string): string {
  return text.replace(/%(?:25){0,2}([0-7][\da-f])/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

/** The ways to put a wrapped link back on one line: a space at a break is indentation, or else was a `+`. */
export function unwrapped(text: string): string[] {
  const lines = text.split('\n');
  return [lines.map((line) => line.trim()).join(''), lines.join('')];
}
