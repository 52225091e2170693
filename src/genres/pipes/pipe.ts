import type { Token } from '../../codecs/alphabet.js';
import { range } from '../../model/board.js';

/** The sides at which a tile is open, as bits: 1 right, 2 up, 4 left, 8 down. */
export type Pipe = number;

/** In the order of `DIRECTIONS`. */
export const OPENINGS = [2, 1, 8, 4];

export const pipeOf = (token: Token): Pipe => parseInt(token || '0', 16);

export const tokenOf = (pipe: Pipe): Token => (pipe ? pipe.toString(16) : '');

/** Open at all four sides. */
export const CROSS: Pipe = 0b1111;

export const ALL_PIPES: readonly Pipe[] = range(CROSS + 1);

/** After some quarter turns clockwise. Each shifts the bits down, and the lowest comes round to the top. */
export const turned = (pipe: Pipe, turns: number): Pipe => (((pipe << 4) | pipe) >> (turns & 3)) & CROSS;

/** The different ways in which it can lie, by the number of turns. */
export const turnsOf = (pipe: Pipe): Pipe[] => [...new Set(range(4).map((turns) => turned(pipe, turns)))];

/** 1 for each side that is open. */
export const labelsOf = (pipe: Pipe): number[] => OPENINGS.map((bit) => (pipe & bit ? 1 : 0));
