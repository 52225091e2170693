import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { parse } from '../../src/formats/parse.ts';
import { FAMILIES, LISTINGS } from '../../src/genres/catalogue.ts';
import { RECIPES } from '../../src/genres/recipes.ts';

const FENCE = /^```(.*)\n([^]*?)^```/gm;

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const proseOf = (path) => read(path).replace(FENCE, '');
const pagesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

const PAGES = ['README.md', ...pagesIn('docs')];

/** The rows of the tables with this heading, as their cells without backticks. */
function rowsUnder(heading, path) {
  const cellsOf = (line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.replaceAll('`', '').trim());
  const tables = read(path).match(/(^\|.*\n)+/gm) ?? [];
  return tables
    .map((table) => table.trim().split('\n').map(cellsOf))
    .filter(([headings]) => headings.includes(heading))
    .flatMap((rows) => rows.slice(2));
}

/** As GitHub makes them of the headings. */
function anchorsOf(path) {
  const headings = proseOf(path).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test('every relative link in the docs leads to a file, and to its heading', () => {
  const broken = [];
  for (const page of PAGES) {
    for (const [link, file, anchor] of proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      if (!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))) broken.push(`${page}: ${link}`);
    }
  }
  assert.deepEqual(broken, []);
});

test('every puzzle in the docs opens: JSON with a genre and data, and a fence marked `text <genre>`', () => {
  let opened = 0;
  for (const page of PAGES) {
    for (const [, info, source] of read(page).matchAll(FENCE)) {
      const [language, layout] = info.split(' ');
      const { genre, data } = language === 'json' && source.includes('"data"') ? JSON.parse(source) : {};
      if (!layout && !(genre && data)) continue;
      assert.doesNotThrow(() => parse(source, { genre: layout }), `${page}: ${source}`);
      opened++;
    }
  }
  assert.ok(opened > 10, `only ${opened} puzzles were found`);
});

test('docs/genres.md lists each genre in its family, and links a page that describes it', () => {
  const families = new Map(rowsUnder('family', 'docs/genres.md'));
  const described = new Map(
    pagesIn('docs/genres')
      .flatMap((page) => rowsUnder('puzz.link', page))
      .map(([name, , link]) => [name, link]),
  );
  for (const { name, title, family, links } of LISTINGS.filter(({ name }) => name !== 'drawn')) {
    const [, page] = new RegExp(`\\[${title}\\]\\(([^)#]+)`).exec(families.get(FAMILIES[family])) ?? [];
    assert.ok(page, `${title} is not in its family's row`);
    assert.match(read(join('docs', page)), new RegExp(`[\`"]${name}[\`"]`), `${page} does not describe ${name}`);
    if (described.has(name)) assert.equal(described.get(name), links[0] ?? '', `the link name of ${name}`);
  }
});

test('docs/generator.md gives the sizes and options of every recipe', () => {
  const rowOf = ({ genre, size, minSide, maxSide, isSquare, symmetry = '', spares, choices = {} }) => [
    genre.name,
    size.join('×'),
    (maxSide ? `${minSide} to ${maxSide}` : `from ${minSide}`) + (isSquare ? ', square' : ''),
    symmetry,
    spares ? 'yes' : '',
    Object.entries(choices)
      .map(([name, values]) => `${name}: ${values.join(', ')}`)
      .join('. '),
  ];
  assert.deepEqual(rowsUnder('default size', 'docs/generator.md'), RECIPES.map(rowOf));
});
