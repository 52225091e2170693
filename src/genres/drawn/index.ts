import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { adopt } from './adopt.js';
import { data, type Clues } from './data.js';
import { design } from './design.js';

export const drawn: Genre<Clues> = {
  ...CATALOGUE.drawn,
  rules: 'This puzzle came without its rules. Look for them where it was published.',
  data,
  design,
  adopt,
};
