import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { genreLists } from '../../../scripts/genre-lists.mjs';
import { LISTINGS } from '../../../src/genres/catalogue.ts';
import { GENRES } from '../../../src/genres/lists/genres.ts';

test('the catalogue has a line for each folder of a genre', () => {
  const folders = readdirSync('src/genres').filter((name) => existsSync(`src/genres/${name}/index.ts`));
  assert.deepEqual(LISTINGS.map(({ name }) => name).sort(), folders.sort());
});

test('the lists follow the catalogue: after adding a genre, run `npm run genres`', async () => {
  for (const [path, source] of await genreLists()) {
    assert.equal(readFileSync(path, 'utf8').replaceAll('\r\n', '\n'), source, path);
  }
});

test('the catalogue promises just the grid text and the links that each genre reads', () => {
  for (const { name, layouts, links } of LISTINGS) {
    const genre = GENRES[name];
    assert.equal(genre.name, name);
    assert.deepEqual(Object.keys(genre.texts ?? {}), layouts, name);
    assert.equal(!!genre.link, links.length > 0, name);
  }
});
