import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { data, type SudokuClues } from './data.js';
import { design } from './design.js';
import { link, texts } from './texts.js';

export const sudoku: Genre<SudokuClues> = {
  ...CATALOGUE.sudoku,
  rules: 'Fill the grid so that every row, column and box holds each digit exactly once.',
  data,
  design,
  texts,
  link,
};
