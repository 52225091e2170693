import { PuzzleError } from './errors.js';

const ADVICE = 'Check the connection and try again, or reload the page.';

const shelf = new Map<string, unknown>();

/** Interrupts the reading of a puzzle, which can be tried again after `load`. */
export class NotLoaded extends Error {
  readonly load: () => Promise<unknown>;

  constructor(load: () => Promise<unknown>) {
    super('A part of the player has not been loaded yet.');
    this.load = load;
  }
}

/** `what` completes "could not load …". */
export async function fetched<Module>(what: string, importing: Promise<Module>): Promise<Module> {
  try {
    return await importing;
  } catch (cause) {
    // Only the browser knows which file failed, which the page's author needs to hear.
    console.warn(cause);
    throw new PuzzleError('load-failed', `The player could not load ${what}. ${ADVICE}`);
  }
}

/** The module, known by `what` it is to the solver. If it has not been loaded yet, this throws the way to load it. */
export function take<Module>(what: string, importing: () => Promise<Module>): Module {
  if (shelf.has(what)) return shelf.get(what) as Module;
  throw new NotLoaded(async () => shelf.set(what, await fetched(what, importing())));
}
