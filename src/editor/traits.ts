import type { Token } from '../codecs/alphabet.js';
import type { Genre } from '../genres/genre.js';

/** What a setter needs of a genre that its `data` does not say. A genre that is not listed gets the defaults. */
export interface Traits {
  /** The size of a blank board. The default is 10×10. */
  size?: readonly [rows: number, cols: number];
  /** The shortest and the longest side. */
  sides?: readonly [number, number];
  isSquare?: boolean;
  hasEvenSides?: boolean;
  /** Clues that are painted rather than typed, with their names. */
  stamps?: Readonly<Record<Token, string>>;
  /** What may follow a number, with its picture on the pad. */
  suffixes?: Readonly<Record<string, string>>;
  /** Its numbers go no higher than the side of the board. */
  countsToSide?: boolean;
  /** A cell may be in no room, and starts so. Otherwise the board starts as one room. */
  hasLooseCells?: boolean;
  hasOneCluePerRoom?: boolean;
  hasRectangularRooms?: boolean;
  /** What stays of a clue in the grid that is not needed. The default is nothing; `false` means that all are. */
  remnant?: Token | false;
}

const LATIN_SQUARE = { isSquare: true, countsToSide: true, size: [6, 6], sides: [2, 25] } as const;

const TRAITS: Readonly<Record<string, Traits>> = {
  akari: { stamps: { x: 'Wall', _: 'Hole' }, remnant: 'x' },
  hashi: { remnant: '?' },
  heyawake: { hasOneCluePerRoom: true, hasRectangularRooms: true },
  hitori: { size: [8, 8], remnant: false },
  kakuro: { size: [7, 7], stamps: { x: 'Block' }, remnant: false },
  kenken: {
    ...LATIN_SQUARE,
    countsToSide: false,
    suffixes: { '+': '+', '-': '−', '*': '×', '/': '÷' },
    hasLooseCells: true,
    hasOneCluePerRoom: true,
  },
  logic: { size: [4, 3], sides: [2, 12] },
  masyu: { stamps: { w: 'White pearl', b: 'Black pearl' } },
  nonogram: { size: [15, 15] },
  nurikabe: { remnant: '?' },
  nurimisaki: { remnant: '?' },
  skyscrapers: LATIN_SQUARE,
  starbattle: { size: [8, 8], isSquare: true },
  sudoku: { ...LATIN_SQUARE, size: [9, 9], sides: [4, 25], stamps: { _: 'Hole' } },
  suguru: { size: [6, 6], hasLooseCells: true },
  takuzu: { size: [8, 8], sides: [2, 200], hasEvenSides: true, stamps: { 0: 'Zero', 1: 'One' } },
  tents: { size: [8, 8], stamps: { x: 'Tree' }, remnant: false },
  yajilin: { stamps: { x: 'Block' }, suffixes: { n: '↑', e: '→', s: '↓', w: '←' }, remnant: 'x' },
  yinyang: { stamps: { w: 'White stone', b: 'Black stone' } },
};

export const traitsOf = (genre: Genre): Traits => TRAITS[genre.name] ?? {};
