import type { Token } from '../../codecs/alphabet.js';
import { range } from '../../model/board.js';

/** The sides at which a tile is open, as bits: 1 right, 2 up, 4 left, 8 down. */
export type Pipe = number;

/** In the order of `DIRECTIONS`. */
export const OPENINGS = [2, 1, 8, 4];

export const pipeOf = (token: Token): Pipe => parseInt(token || '0', 16);

export const tokenOf = (pipe: Pipe): Token => (pipe ? pipe.toString(16) : '');

/** After some quarter turns clockwise. */
export const turned = (pipe: Pipe, turns: number): Pipe => ((pipe * 17) >> (turns & 3)) & 15;

/** The different ways in which it can lie, by the number of turns. */
export const turnsOf = (pipe: Pipe): Pipe[] => [...new Set(range(4).map((turns) => turned(pipe, turns)))];

/** 1 for each side that is open. */
export const labelsOf = (pipe: Pipe): number[] => OPENINGS.map((bit) => (pipe & bit ? 1 : 0));
