import type { Genre } from '../genres/genre.js';
import { sliding } from './sliding/index.js';
import { sokoban } from './sokoban/index.js';

export const MOVE_GENRES: Readonly<Record<string, Genre>> = { sokoban, sliding };
