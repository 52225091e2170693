import { isObject, quote } from '../codecs/fields.js';
import { LinkReader } from '../codecs/link.js';
import { createPuzzle } from '../genres/genre.js';
import { GENRES } from '../genres/index.js';
import { PuzzleError } from '../model/errors.js';
import type { Meta, Puzzle } from '../model/puzzle.js';
import { GridTextReader } from './grid-text.js';

export function parse(source: string | object, options: { genre?: string } = {}): Puzzle {
  if (typeof source === 'string' && source.startsWith('{')) return parse(JSON.parse(source));
  for (const genre of GENRES) {
    if (isObject(source)) {
      if (genre.name === source.genre)
        return createPuzzle(genre, genre.data.read(source.data, 'data'), source.meta as Meta);
      continue;
    }
    const text = String(source);
    const link = /\?(\w+)\/(\d+)\/(\d+)\/(.*)/.exec(text);
    if (link && genre.link?.names.includes(link[1])) {
      return createPuzzle(genre, genre.link.read(new LinkReader({ cols: +link[2], rows: +link[3], body: link[4] })));
    }
    const layout = genre.texts?.[options.genre ?? ''];
    const lined = /^[\d.]{81}$/.test(text) ? `9 9\n${text.replace(/.{9}/g, (row) => `${[...row].join(' ')}\n`)}` : text;
    if (layout && !link) return createPuzzle(genre, layout.read(new GridTextReader(lined)));
  }
  throw new PuzzleError('unknown-format', `${quote(source)} is not a puzzle.`);
}
