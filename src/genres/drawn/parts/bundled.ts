// What only some drawings need. The lazy builds put lazy.ts in the place of this file.
import { adopt } from '../adopt.js';
import { PICTURES } from '../symbol-pictures.js';
import { drawSymbol } from '../symbols.js';
import type { Parts } from './parts.js';

export const PARTS: Parts = { drawSymbol: () => drawSymbol, pictures: () => PICTURES, adopt: () => adopt };
