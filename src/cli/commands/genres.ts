import { genreNamed } from '../../formats/whole-library.js';
import type { Genre } from '../../genres/genre.js';
import { RECIPES } from '../../genres/recipes.js';
import { MOVE_GENRES } from '../../moves/genres.js';
import { EXIT, type Command } from '../command.js';
import { paragraphs, print, table } from '../output.js';

const ALL_GENRES = [...RECIPES.map(({ genre }) => genre), ...Object.values(MOVE_GENRES)];

/** Also by the name of its grid text, such as `killer` or `rushhour`. */
const genreCalled = (name: string): Genre =>
  ALL_GENRES.find(({ layouts }) => layouts.includes(name)) ?? genreNamed(name);

export const genresCommand: Command = {
  name: 'genres',
  summary: 'List the genres, or print the rules of those named.',
  operands: '[genre…]',
  options: { json: { help: 'print a JSON list' }, moves: { help: 'list the genres of moves instead' } },
  examples: ['genres', 'genres akari', 'genres --json'],

  async run(names, flags) {
    const all = flags.moves ? Object.values(MOVE_GENRES) : RECIPES.map(({ genre }) => genre);
    const genres = (names.length > 0 ? names.map(genreCalled) : all).map((genre) => ({
      name: genre.name,
      title: genre.title,
      rules: genre.rules,
      text: genre.layouts,
      puzzlink: genre.links,
    }));
    const rows = genres.map(({ name, title, text, puzzlink }) => [name, title, text.join(', '), puzzlink.join(', ')]);
    if (flags.json) print(JSON.stringify(genres));
    else if (names.length > 0) print(paragraphs(...genres.map(({ title, rules }) => `${title}\n${rules}`)));
    else print(table([['Genre', 'Title', '--genre for grid text', 'puzz.link'], ...rows]));
    return EXIT.yes;
  },
};
