import type { Field } from '../codecs/fields.js';
import type { LinkCodec } from '../codecs/link.js';
import type { FreeTextCodec, TextCodec } from '../codecs/text.js';
import { blankValues, type Values } from '../model/marks.js';
import type { Design, Meta, Puzzle } from '../model/puzzle.js';
import { given } from '../rules/values/given.js';
import type { Listing } from './catalogue.js';
import type { Adoption } from './shared/adoption.js';

export interface Genre<Clues = unknown> extends Listing {
  rules: string;
  /** The `data` of our JSON. */
  data: Field<Clues>;
  /** Turns clues into a board and constraints, or throws a `PuzzleError` if they do not fit together. */
  design(clues: Clues): Design;
  /** Grid text layouts, by the `genre` option that selects each. The first that can hold a puzzle writes it. */
  texts?: Record<string, TextCodec<Clues> | FreeTextCodec<Clues>>;
  link?: LinkCodec<Clues>;
  /** The puzzle as another genre, which then has it as its `origin`. It is asked whenever the genre's JSON is read. */
  adopt?(puzzle: Puzzle, shelf: Shelf): Puzzle | undefined;
}

/** The code that it takes to recognise a genre. Whatever has yet to be loaded throws, and is asked for again. */
export interface Shelf {
  genre(listing: Listing): Genre;
  adoptions(): Readonly<Record<string, Adoption>>;
  /** Finds up to two solutions, or gives up after `effort` slices of work. */
  prover(): (design: Design, effort: number) => Values[] | undefined;
}

export type CluesOf<Declared> = Declared extends Genre<infer Clues> ? Clues : never;

export function createPuzzle<Clues>(genre: Genre<Clues>, clues: Clues, meta: Meta = {}): Puzzle {
  const design = genre.design(clues);
  const { board } = design;
  const start = blankValues(board);
  for (const constraint of design.constraints) {
    if (given.made(constraint)) for (const position of constraint.region) start[position] = constraint.value;
  }
  return Object.assign(design, {
    genre: genre.name,
    genreTitle: genre.title,
    rows: board.rows,
    cols: board.cols,
    meta,
    rules: meta.rules ?? design.rules ?? genre.rules,
    verified: design.verified ?? 'rules',
    clues,
    codec: genre.data,
    start,
  });
}
