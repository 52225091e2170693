/** The best-known kinds of sliding puzzle, by the names of their texts and recipes. */
export const KIND_TITLES: Readonly<Record<string, string>> = {
  rushhour: 'Rush Hour',
  klotski: 'Klotski',
  fifteen: '15-puzzle',
};
