/** What the solver mainly does, by which long lists of genres are grouped. */
export const FAMILIES = {
  numbers: 'Numbers and letters',
  shading: 'Shading',
  objects: 'Objects',
  lines: 'Lines',
  regions: 'Regions',
  other: 'Others',
};

export type Family = keyof typeof FAMILIES;

/** All that is known of a genre before its code has loaded. */
export interface Listing {
  /** Also the name of its folder, from which it is loaded. */
  name: string;
  title: string;
  family: Family;
  /** Its names in puzz.link addresses. The first is written. */
  links: readonly string[];
  /** The `genre` options that select its grid text. The default is its name. */
  layouts: readonly string[];
}

type Line = Pick<Listing, 'title' | 'family'> & Partial<Pick<Listing, 'links' | 'layouts'>>;

function listed<Name extends string>(lines: Record<Name, Line>): Record<Name, Listing> {
  const listings = Object.entries<Line>(lines).map(([name, line]) => [
    name,
    { name, links: [], layouts: [name], ...line },
  ]);
  return Object.fromEntries(listings);
}

export const CATALOGUE = listed({
  akari: { title: 'Akari', family: 'objects', links: ['akari', 'lightup', 'bijutsukan'] },
  aqre: { title: 'Aqre', family: 'shading', links: ['aqre'] },
  battleships: { title: 'Battleships', family: 'objects', links: ['battleship'] },
  cave: { title: 'Cave', family: 'shading', links: ['cave', 'bag', 'correl'] },
  countryroad: { title: 'Country Road', family: 'lines', links: ['country'] },
  cryptarithm: { title: 'Cryptarithm', family: 'numbers' },
  dominosa: { title: 'Dominosa', family: 'regions' },
  doublechoco: { title: 'Double Choco', family: 'regions', links: ['dbchoco'] },
  drawn: { title: 'Puzzle', family: 'other', layouts: [] },
  easyasabc: { title: 'Easy as ABC', family: 'numbers', links: ['easyasabc'] },
  fillomino: { title: 'Fillomino', family: 'regions', links: ['fillomino', 'fillomino01'] },
  futoshiki: { title: 'Futoshiki', family: 'numbers' },
  galaxies: { title: 'Galaxies', family: 'regions', links: ['tentaisho'] },
  hashi: { title: 'Hashi', family: 'lines', links: ['hashi', 'hashikake', 'bridges'] },
  heyawake: { title: 'Heyawake', family: 'shading', links: ['heyawake', 'heyawacky'] },
  hidato: { title: 'Hidato', family: 'numbers' },
  hitori: { title: 'Hitori', family: 'shading', links: ['hitori'] },
  kakuro: { title: 'Kakuro', family: 'numbers', links: ['kakuro'] },
  kenken: { title: 'KenKen', family: 'numbers' },
  kuromasu: { title: 'Kuromasu', family: 'shading', links: ['kurodoko'] },
  lits: { title: 'LITS', family: 'shading', links: ['lits'] },
  logic: { title: 'Logic grid', family: 'other', layouts: [] },
  masyu: { title: 'Masyu', family: 'lines', links: ['mashu', 'masyu', 'pearl'] },
  minesweeper: { title: 'Minesweeper', family: 'objects', links: ['mines'] },
  nonogram: { title: 'Nonogram', family: 'shading', links: ['nonogram'], layouts: ['nonogram', 'nin'] },
  norinori: { title: 'Norinori', family: 'shading', links: ['norinori'] },
  numberlink: { title: 'Numberlink', family: 'lines', links: ['numlin', 'numberlink'] },
  nurikabe: { title: 'Nurikabe', family: 'shading', links: ['nurikabe'] },
  nurimisaki: { title: 'Nurimisaki', family: 'shading', links: ['nurimisaki'] },
  packing: { title: 'Packing', family: 'regions' },
  pipes: { title: 'Pipes', family: 'lines' },
  ripple: { title: 'Ripple Effect', family: 'numbers', links: ['ripple', 'hakyukoka'] },
  shakashaka: { title: 'Shakashaka', family: 'objects', links: ['shakashaka'] },
  shikaku: { title: 'Shikaku', family: 'regions', links: ['shikaku'] },
  shimaguni: { title: 'Shimaguni', family: 'shading', links: ['shimaguni'] },
  shingoki: { title: 'Shingoki', family: 'lines' },
  simpleloop: { title: 'Simple Loop', family: 'lines', links: ['simpleloop'] },
  skyscrapers: { title: 'Skyscrapers', family: 'numbers', links: ['skyscrapers', 'skyscraper', 'building'] },
  slant: { title: 'Slant', family: 'objects', links: ['gokigen'] },
  slitherlink: { title: 'Slitherlink', family: 'lines', links: ['slither', 'slitherlink'] },
  starbattle: { title: 'Star Battle', family: 'objects', links: ['starbattle'] },
  str8ts: { title: 'Str8ts', family: 'numbers' },
  sudoku: { title: 'Sudoku', family: 'numbers', links: ['sudoku'], layouts: ['sudoku', 'jigsaw', 'killer', 'samurai'] },
  suguru: { title: 'Suguru', family: 'numbers', links: ['suguru'] },
  takuzu: { title: 'Takuzu', family: 'numbers', layouts: ['takuzu', 'unruly'] },
  tapa: { title: 'Tapa', family: 'shading', links: ['tapa'] },
  tents: { title: 'Tents', family: 'objects', links: ['tents'] },
  tiles: { title: 'Tiles', family: 'objects' },
  yajilin: { title: 'Yajilin', family: 'lines', links: ['yajilin', 'yajirin'] },
  yinyang: { title: 'Yin-Yang', family: 'shading', links: ['yinyang'] },
});

export const LISTINGS: readonly Listing[] = Object.values(CATALOGUE);
