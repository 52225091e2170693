import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';

/** Folders whose files are all in the player or free of side effects, in the order of their imports. */
const FOLDERS = ['model', 'solver', 'tutor', 'rules', 'codecs', 'genres', 'formats', 'scene'];

/** A rollup plugin that lays the bundle out folder by folder, as gzip only finds repeats within 32 KB. */
export const groupByFolder = {
  name: 'group-by-folder',
  transform(code, id) {
    if (id !== resolve('src/index.ts')) return null;
    const files = FOLDERS.flatMap((folder) =>
      readdirSync(`src/${folder}`, { recursive: true })
        .sort()
        .map((file) => resolve('src', folder, file)),
    );
    const imports = files.filter((file) => file.endsWith('.ts')).map((file) => `import ${JSON.stringify(file)};`);
    return { code: imports.join('') + code, map: null };
  },
};
