import { PuzzleError } from '../../model/errors.js';
import type { Puzzle } from '../../model/puzzle.js';
import { KNOWN_LINKS } from '../addresses.js';

export function read(): Puzzle {
  throw new PuzzleError('unsupported', `Penpa+ links are not supported. Use ${KNOWN_LINKS}.`);
}
