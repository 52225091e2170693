// Who may import whom, as ESLint settings. docs/architecture.md gives the reasons.
import { existsSync, readdirSync } from 'node:fs';

const SOURCE = new URL('../src/', import.meta.url);
const GENRES = readdirSync(new URL('genres', SOURCE)).filter((name) =>
  existsSync(new URL(`genres/${name}/index.ts`, SOURCE)),
);

/** The folders of src/ that each folder may import. */
const MAY_IMPORT = {
  model: [],
  rules: ['model'],
  codecs: ['model'],
  solver: ['model'],
  scene: ['model'],
  genres: ['model', 'rules', 'codecs'],
  planner: ['model', 'solver'],
  moves: ['model', 'codecs', 'genres', 'solver', 'planner', 'generator'],
  formats: ['model', 'rules', 'codecs', 'genres', 'solver', 'moves'],
  tutor: ['model', 'rules', 'solver'],
  generator: ['model', 'rules', 'codecs', 'genres', 'solver', 'tutor'],
  tiles: ['model', 'rules', 'solver', 'generator'],
  player: ['model', 'formats', 'genres', 'solver', 'tutor', 'scene'],
  embed: ['player'],
  editor: [
    'model',
    'rules',
    'codecs',
    'genres',
    'formats',
    'solver',
    'tutor',
    'generator',
    'scene',
    'player',
    'planner',
    'moves',
  ],
  cli: ['tiles', 'model', 'codecs', 'genres', 'formats', 'solver', 'tutor', 'generator', 'scene', 'planner', 'moves'],
};
const TOUCH_DOM = ['player', 'editor', 'embed'];
const DOM_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'customElements', 'HTMLElement'];
const NODE_GLOBALS = ['process', 'Buffer', 'require'];
const GENRE_BLIND = ['solver', 'scene', 'player', 'tutor', 'generator', 'editor', 'cli'];

const GENRE_TESTS = [
  'BinaryExpression[operator=/^[!=]==?$/]:has(> Literal) > MemberExpression[property.name="genre"]',
  'SwitchStatement > MemberExpression[property.name="genre"]',
].map((selector) => ({ selector, message: "This folder never tests a genre's name." }));

const bar = (regex, message, options) => ({ regex, message, ...options });
const oneOf = (names) => `(${names.join('|')})`;

const NO_GENRE = bar(`(^\\.\\./|/genres/)${oneOf(GENRES)}/`, 'Nothing past its own folder knows a genre.');
const NO_LISTS = bar('/(lists/|recipes\\.js|whole-library\\.js)', 'This would bring in every genre.');
const NO_SETTING = bar('/recipe[\\w-]*\\.js|/picture/', 'The player must not carry what only setters need.');
const NO_EDITING = bar('/editings?(\\.js|/)', 'Only the editor carries a genre’s editing.');
const NO_TUTOR_ENTRY = bar(
  '^(\\.\\./)+(tutor|hint|grade|next-step|profile)\\.js',
  'The entry points are made of these.',
);
const NO_SESSION = bar('/session\\.js', 'The session is made of these, so they cannot depend on it.');
const NO_MARK_SESSION = bar('/marking/session\\.js', 'A part cannot depend on the session that loads it.');
const ONLY_AS_PARTS = bar(
  '/(solver|tutor)/|/formats/(parse|serialize|whole-library)\\.js|/solving\\.js|/(hints|comforts|moving)/',
  'The player gets this through its parts, which the lazy build loads on demand.',
  { allowTypeImports: true },
);

/** The rules for some files of a folder: that folder's, with `also` allowed and `never` barred on top. */
function within(folder, files, { also = [], never = [] } = {}) {
  const allowed = [folder, ...MAY_IMPORT[folder], ...also];
  const barred = Object.keys(MAY_IMPORT).filter((other) => !allowed.includes(other));
  const patterns = [bar(`^(\\.\\./)+${oneOf(barred)}/`, `${folder} may not depend on it.`), ...never];
  if (folder !== 'cli') patterns.push(bar('^node:', 'Only cli touches Node.'));
  if (!allowed.includes('editor')) patterns.push(NO_EDITING);
  if (!TOUCH_DOM.some((other) => allowed.includes(other))) {
    patterns.push(bar('^lit', 'Only player and editor touch the DOM.'));
  }
  return {
    files: files.map((file) => `src/${folder}/${file}`),
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': [
        'error',
        ...(TOUCH_DOM.includes(folder) ? [] : DOM_GLOBALS),
        ...(folder === 'cli' ? [] : NODE_GLOBALS),
      ],
      'no-restricted-syntax': GENRE_BLIND.includes(folder) ? ['error', ...GENRE_TESTS] : 'off',
    },
  };
}

const MAKING = ['generator', 'solver', 'tiles'];

/** For a file, the last entry that matches it holds. */
export const directions = [
  ...Object.keys(MAY_IMPORT).map((folder) => within(folder, ['**'])),

  within('genres', ['*/**'], { never: [NO_GENRE, NO_LISTS, NO_SETTING] }),
  within('genres', ['*/recipe*.ts', '*/picture/**'], { also: MAKING, never: [NO_GENRE, NO_LISTS] }),
  within('genres', ['*/patterns*.ts'], { also: ['tutor'], never: [NO_GENRE, NO_LISTS, NO_SETTING] }),
  within('genres', ['lists/*', 'recipes.ts'], { also: [...MAKING, 'tutor'] }),
  within('genres', ['*/editing.ts', '*/editing/**'], { also: ['editor', 'scene'], never: [NO_GENRE, NO_LISTS] }),
  within('genres', ['lists/editings.ts'], { also: ['editor', 'tiles'] }),
  within('editor', ['**'], { never: [NO_GENRE] }),
  within('cli', ['**'], { never: [NO_GENRE] }),
  // This command exists to make nonograms.
  within('cli', ['commands/picture.ts']),
  within('generator', ['**'], { never: [bar('/genres/(?!genre\\.js)', 'The generator knows no genre.')] }),

  within('tutor', ['tutor.ts'], {
    also: ['genres'],
    never: [bar('/genres/(?!lists/patterns\\.js)', 'The tutor knows only the patterns of genres.')],
  }),
  within('tutor', ['techniques/**'], {
    never: [bar('/telling/', 'A technique speaks through the vocabulary that it is handed.'), NO_TUTOR_ENTRY],
  }),
  within('tutor', ['telling/**'], { never: [NO_TUTOR_ENTRY] }),

  // Another program's format may be one genre's, and is then loaded with it.
  within('formats', ['*.ts'], { never: [NO_GENRE, NO_LISTS] }),
  within('formats', ['*/**'], { never: [NO_LISTS, NO_SETTING] }),
  within('formats', ['{parse,serialize,schema,whole-library}.ts'], { never: [NO_GENRE] }),

  within('player', ['**'], { never: [NO_GENRE, NO_LISTS, ONLY_AS_PARTS] }),
  within('player', ['{game,input,view}/**', '{storage,host}.ts', 'marking/{speech,picture,store}.ts'], {
    never: [NO_GENRE, NO_LISTS, ONLY_AS_PARTS, NO_SESSION],
  }),
  within('player', ['hints/**'], { never: [NO_GENRE, NO_LISTS, NO_SESSION] }),
  within('player', ['hints/lesson-panel.ts'], { never: [NO_GENRE, NO_LISTS] }),
  within('player', ['parts/**'], { never: [NO_GENRE, NO_MARK_SESSION] }),
  within('player', ['moving/**'], { also: ['codecs'], never: [NO_GENRE, NO_LISTS, NO_MARK_SESSION] }),
  within('player', ['moving/advisor.ts'], { also: ['moves'], never: [NO_GENRE, NO_LISTS] }),
];
