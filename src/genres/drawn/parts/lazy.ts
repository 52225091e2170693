import { take } from '../../../model/on-demand.js';
import type { Parts } from './parts.js';

export const PARTS: Parts = {
  drawSymbol: () => take('its symbols', () => import('../symbols.js')).drawSymbol,
  pictures: () => take('its rarer symbols', () => import('../symbol-pictures.js')).PICTURES,
  adopt: () => take('its reader of genres in drawings', () => import('../adopt.js')).adopt,
};
