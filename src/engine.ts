export { parse } from './formats/parse.js';
export { check } from './model/referee.js';
export { solve } from './solver/solve.js';
export { PuzzleError } from './model/errors.js';
