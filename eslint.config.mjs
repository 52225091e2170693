import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/ that each folder may import. */
const MAY_IMPORT = {
  model: [],
  rules: ['model'],
  codecs: ['model'],
  solver: ['model'],
  scene: ['model'],
  genres: ['model', 'rules', 'codecs'],
  formats: ['model', 'codecs', 'genres'],
  tutor: ['model', 'rules', 'solver'],
  generator: ['model', 'rules', 'codecs', 'genres', 'formats', 'solver', 'tutor'],
  player: ['model', 'formats', 'solver', 'tutor', 'scene'],
  editor: ['model', 'rules', 'codecs', 'genres', 'formats', 'solver', 'tutor', 'generator', 'scene', 'player'],
  cli: ['model', 'codecs', 'genres', 'formats', 'solver', 'tutor', 'generator', 'scene'],
};
const TOUCH_DOM = ['player', 'editor'];
const GENRE_BLIND = ['solver', 'scene', 'player', 'tutor'];
const DOM_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'customElements', 'HTMLElement'];
const NODE_GLOBALS = ['process', 'Buffer', 'require'];

function directionsOf(folder) {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !MAY_IMPORT[folder].includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message: `${folder} may not depend on it.` }];
  if (folder !== 'cli') patterns.push({ regex: '^node:', message: 'Only cli touches Node.' });
  if (!TOUCH_DOM.includes(folder)) patterns.push({ regex: '^lit', message: 'Only player and editor touch the DOM.' });
  const genreTests = [
    'BinaryExpression[operator=/^[!=]==?$/]:has(> Literal) > MemberExpression[property.name="genre"]',
    'SwitchStatement > MemberExpression[property.name="genre"]',
  ].map((selector) => ({ selector, message: `${folder} never tests a genre's name.` }));
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': [
        'error',
        ...(TOUCH_DOM.includes(folder) ? [] : DOM_GLOBALS),
        ...(folder === 'cli' ? [] : NODE_GLOBALS),
      ],
      'no-restricted-syntax': GENRE_BLIND.includes(folder) ? ['error', ...genreTests] : 'off',
    },
  };
}

export default defineConfig(
  { ignores: ['**/dist'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
  {
    files: ['**/*.{js,mjs,jsx}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser, ...globals.mocha },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.keys(MAY_IMPORT).map(directionsOf),
);
