import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { puzzleSchema } from '../../src/formats/schema.ts';

/** Files whose names cross the script's border: in foreign JSON, stored games, events, or the element's own API. */
const BORDER = new RegExp(
  [
    'formats/(fpuzzles/read|sudokupad|sudoku-import/loose|native|meta|variant)',
    'genres/[a-z]+/(data|clues)',
    'model/(notes|errors)',
    'tutor/step\\.',
    'player/(events|messages|puzzle-player\\.ts|game/(progress|change))',
  ].join('|'),
);
const BORDER_TYPES = ['Coord', 'Move', 'CheckResult', 'Meta'];
const USES_BROWSER = /player\/|solver\/work|formats\/decode/;

const TYPE_LIBRARIES = dirname(createRequire(import.meta.url).resolve('typescript'));

function* nodesIn(file) {
  const waiting = [ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true)];
  for (const node of waiting) {
    yield node;
    node.forEachChild((child) => void waiting.push(child));
  }
}

const isMember = (node) => ts.isTypeElement(node) || ts.isClassElement(node);
const namesOf = (nodes) => nodes.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : []));
const wordsOf = (text) => text.match(/[A-Za-z_]\w*/g) ?? [];

/** The members that TypeScript's own libraries declare. */
function builtIn(pattern) {
  const files = readdirSync(TYPE_LIBRARIES).filter((file) => pattern.test(file));
  const texts = files.map((file) => readFileSync(join(TYPE_LIBRARIES, file), 'utf8'));
  return new Set(texts.flatMap((text) => text.match(/(?<=^ +(readonly |get |set )?)\w+(?=\??[:(<])/gm) ?? []));
}

/** The members of our own types and classes that nothing outside the script can see, and so may be minified. */
export function internalNames(libraryCode) {
  const browser = builtIn(/^lib\.dom/);
  const declared = new Set();
  const kept = new Set([
    ...builtIn(/^lib\.es/),
    ...wordsOf(libraryCode),
    ...wordsOf(JSON.stringify(puzzleSchema(), (key, value) => (key === 'description' ? undefined : value))),
  ]);
  const files = readdirSync('src', { recursive: true }).map((file) => `src/${file.replaceAll('\\', '/')}`);
  for (const file of files.filter((path) => path.endsWith('.ts') && !/^src\/(cli|editor|generator)/.test(path))) {
    const nodes = [...nodesIn(file)];
    const members = nodes.filter(isMember);
    const used = nodes.filter(
      (node) =>
        isMember(node) ||
        ts.isPropertyAccessExpression(node) ||
        ts.isObjectLiteralElement(node) ||
        ts.isBindingElement(node),
    );
    const usedNames = [...namesOf(used), ...used.flatMap(({ propertyName }) => propertyName?.text ?? [])];
    for (const name of namesOf(members)) declared.add(name);
    const crossing = [
      ...(BORDER.test(file) ? usedNames : []),
      ...(USES_BROWSER.test(file) ? usedNames.filter((name) => browser.has(name)) : []),
      ...namesOf(members.filter((member) => ts.findAncestor(member, ({ name }) => BORDER_TYPES.includes(name?.text)))),
      // A name in quotes may be a key.
      ...nodes.filter(ts.isStringLiteral).map(({ text }) => text),
    ];
    for (const name of crossing) kept.add(name);
  }
  return [...declared].filter((name) => !kept.has(name));
}
