import type { Editing } from '../editing.js';
import { editing as sliding } from './sliding.js';
import { editing as sokoban } from './sokoban.js';

export const MOVE_EDITINGS: Readonly<Record<string, Editing>> = { sokoban, sliding };
