import { isVariant } from '../formats/variant.js';
import { genreNamed } from '../formats/whole-library.js';
import { LISTINGS } from '../genres/catalogue.js';
import type { Genre } from '../genres/genre.js';
import { EDITINGS } from '../genres/lists/editings.js';
import { MOVE_LISTINGS } from '../genres/move-catalogue.js';
import type { Puzzle } from '../model/puzzle.js';
import type { Clues, Draft, Kind } from './draft.js';
import type { Editing } from './editing.js';
import { MOVE_EDITINGS } from './moving/editings.js';
import { blankLike } from './sizing.js';
import type { Size } from './slots.js';

export const kindOf = (genre: Genre): Kind => ({
  genre,
  editing: EDITINGS[genre.name] ?? MOVE_EDITINGS[genre.name] ?? {},
});

/** The genres whose editing passes a test, in the order of the catalogue. */
export function kindsWhere(test: (editing: Editing) => unknown): Kind[] {
  return [...LISTINGS, ...MOVE_LISTINGS]
    .map(({ name }) => kindOf(genreNamed(name)))
    .filter(({ editing }) => test(editing));
}

/** A puzzle that was recognised in a drawing opens as the drawing, which gives it its id. */
export function draftOf(opened: Puzzle): Draft {
  const puzzle = opened.origin ?? opened;
  const { genre, clues, meta } = puzzle;
  return { ...kindOf(genreNamed(genre)), clues: clues as Clues, meta, variant: isVariant(puzzle) || undefined };
}

export const blankDraft = (genre: Genre, size?: Size): Draft => blankLike(kindOf(genre), size);

export const firstDraft = (): Draft => blankLike(kindsWhere(({ isFirst }) => isFirst)[0]);
