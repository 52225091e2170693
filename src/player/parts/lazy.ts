import type { Reader } from '../../formats/library.js';
import type { Prover } from '../../formats/prover.js';
import type { Recogniser } from '../../formats/sudoku-import/recognition/recognise.js';
import type { Genre } from '../../genres/genre.js';
import type { Adoption } from '../../genres/shared/adoption.js';
import { PuzzleError } from '../../model/errors.js';
import { NotLoaded, type Parts } from './parts.js';

type Adoptions = Readonly<Record<string, Adoption>>;

const ADVICE = 'Check the connection and try again, or reload the page.';

const genres = new Map<string, Genre>();
const readers = new Map<string, Reader>();
const adoptions = new Map<string, Adoptions>();
const recognisers = new Map<string, Recogniser>();
const provers = new Map<string, Prover>();

async function fetched<Module>(what: string, importing: Promise<Module>): Promise<Module> {
  try {
    return await importing;
  } catch (cause) {
    // Only the browser knows which file failed, which the page's author needs to hear.
    console.warn(cause);
    throw new PuzzleError('load-failed', `The player could not load ${what}. ${ADVICE}`);
  }
}

function take<Part>(shelf: Map<string, Part>, name: string, load: () => Promise<Part>): Part {
  const part = shelf.get(name);
  if (part) return part;
  throw new NotLoaded(async () => shelf.set(name, await load()));
}

// The build finds the files that these two can name, and makes a chunk of each.
const importGenre = async (name: string): Promise<Genre> => (await import(`../../genres/${name}/index.ts`))[name];
const importReader = async (name: string): Promise<Reader> => (await import(`../../formats/${name}/reader.ts`)).read;
const importAdoptions = async (): Promise<Adoptions> => (await import('../../genres/lists/adoptions.js')).ADOPTIONS;
const importRecogniser = async (): Promise<Recogniser> =>
  (await import('../../formats/sudoku-import/recognition/recognise.js')).recognise;
const importProver = async (): Promise<Prover> => (await import('../../formats/prover.js')).prove;

/** Each part is loaded when it is first needed. */
export const PARTS: Parts = {
  library: {
    genre: ({ name, title }) => take(genres, name, () => fetched(`the rules of ${title}`, importGenre(name))),
    reader: (name) => take(readers, name, () => fetched(`its reader for the ${name} format`, importReader(name))),
    adoptions: () => take(adoptions, '', () => fetched('its list of genres', importAdoptions())),
    recogniser: () => take(recognisers, '', () => fetched('its reader of drawn clues', importRecogniser())),
    prover: () => take(provers, '', () => fetched('its solver', importProver())),
  },
  tutoring: () => fetched('its hints', import('./tutoring.js')),
  solving: () => fetched('its solver', import('./solving.js')),
  comforts: () => fetched('its tools and settings', import('../comforts/comforts.js')),
};
