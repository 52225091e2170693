import type { adopt } from '../adopt.js';
import type { PICTURES } from '../symbol-pictures.js';
import type { drawSymbol } from '../symbols.js';

/** Each may throw `NotLoaded`, so ask only while a puzzle is being read, or for one that was asked for then. */
export interface Parts {
  drawSymbol(): typeof drawSymbol;
  /** The symbols that are neither plain figures nor arrows. */
  pictures(): typeof PICTURES;
  adopt(): typeof adopt;
}
