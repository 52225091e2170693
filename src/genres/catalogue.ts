/** All that is known of a genre before its code has loaded. */
export interface Listing {
  /** Also the name of its folder, from which it is loaded. */
  name: string;
  title: string;
  /** Its names in puzz.link addresses. The first is written. */
  links: readonly string[];
  /** The `genre` options that select its grid text. The default is its name. */
  layouts: readonly string[];
}

type Line = Pick<Listing, 'title'> & Partial<Pick<Listing, 'links' | 'layouts'>>;

function listed<Name extends string>(lines: Record<Name, Line>): Record<Name, Listing> {
  const listings = Object.entries<Line>(lines).map(([name, line]) => [
    name,
    { name, links: [], layouts: [name], ...line },
  ]);
  return Object.fromEntries(listings);
}

export const CATALOGUE = listed({
  akari: { title: 'Akari', links: ['akari', 'lightup', 'bijutsukan'] },
  drawn: { title: 'Puzzle', layouts: [] },
  fillomino: { title: 'Fillomino', links: ['fillomino', 'fillomino01'] },
  hashi: { title: 'Hashi', links: ['hashi', 'hashikake', 'bridges'] },
  heyawake: { title: 'Heyawake', links: ['heyawake', 'heyawacky'] },
  hitori: { title: 'Hitori', links: ['hitori'] },
  kakuro: { title: 'Kakuro', links: ['kakuro'] },
  kenken: { title: 'KenKen' },
  lits: { title: 'LITS', links: ['lits'] },
  logic: { title: 'Logic grid', layouts: [] },
  masyu: { title: 'Masyu', links: ['mashu', 'masyu', 'pearl'] },
  nonogram: { title: 'Nonogram', links: ['nonogram'], layouts: ['nonogram', 'nin'] },
  nurikabe: { title: 'Nurikabe', links: ['nurikabe'] },
  nurimisaki: { title: 'Nurimisaki', links: ['nurimisaki'] },
  skyscrapers: { title: 'Skyscrapers', links: ['skyscrapers', 'skyscraper', 'building'] },
  slitherlink: { title: 'Slitherlink', links: ['slither', 'slitherlink'] },
  starbattle: { title: 'Star Battle', links: ['starbattle'] },
  sudoku: { title: 'Sudoku', links: ['sudoku'], layouts: ['sudoku', 'jigsaw', 'killer', 'samurai'] },
  suguru: { title: 'Suguru', links: ['suguru'] },
  takuzu: { title: 'Takuzu', layouts: ['takuzu', 'unruly'] },
  tents: { title: 'Tents', links: ['tents'] },
  yajilin: { title: 'Yajilin', links: ['yajilin', 'yajirin'] },
  yinyang: { title: 'Yin-Yang', links: ['yinyang'] },
});

export const LISTINGS: readonly Listing[] = Object.values(CATALOGUE);
