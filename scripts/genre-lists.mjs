// Writes src/genres/lists from the catalogue. Static imports cannot be computed, and each build needs other parts of
// every genre: the player no recipes, and the engine nothing of the editor.
import { existsSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { LISTINGS } from '../src/genres/catalogue.ts';

const LISTS = {
  genres: { files: ['index'], type: 'Genre', from: '../genre.js' },
  recipes: { files: ['recipe'], exported: 'recipe', type: 'Recipe', from: '../../generator/recipe.js' },
  adoptions: { files: ['adoption'], exported: 'adoption', type: 'Adoption', from: '../shared/adoption.js' },
  patterns: { files: ['patterns'], exported: 'PATTERNS', type: 'Patterns', from: '../../tutor/pattern.js' },
  editings: {
    files: ['editing', 'editing/index'],
    exported: 'editing',
    type: 'Editing',
    from: '../../editor/editing.js',
  },
};

const HEADER = '// `npm run genres` keeps this list in step with the catalogue.';

function sourceOf(list, { files, exported, type, from }) {
  const fileOf = (name) => files.find((file) => existsSync(`src/genres/${name}/${file}.ts`));
  const names = LISTINGS.map(({ name }) => name).filter(fileOf);
  const binding = (name) => (exported ? `${exported} as ${name}` : name);
  return [
    HEADER,
    `import type { ${type} } from '${from}';`,
    ...names.map((name) => `import { ${binding(name)} } from '../${name}/${fileOf(name)}.js';`),
    '',
    `export const ${list.toUpperCase()}: Readonly<Record<string, ${type}>> = { ${names} };`,
  ].join('\n');
}

/** For the lazy build, which makes a file of each import. */
function loadersSource() {
  const loaders = LISTINGS.map(({ name }) => `${name}: () => import('../${name}/index.js')`);
  return `${HEADER}\nexport const LOADERS: Readonly<Record<string, () => Promise<object>>> = { ${loaders} };`;
}

/** What each list should hold, by its path. */
export async function genreLists() {
  const lists = new Map();
  const sources = Object.entries(LISTS).map(([list, kind]) => [list, sourceOf(list, kind)]);
  for (const [list, source] of [...sources, ['loaders', loadersSource()]]) {
    const filepath = `src/genres/lists/${list}.ts`;
    lists.set(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
  }
  return lists;
}

if (process.argv.includes('--write')) for (const [path, source] of await genreLists()) writeFileSync(path, source);
