import { isFPuzzles } from './fpuzzles/detect.js';
import { isNon } from './non/detect.js';
import { isPenpa } from './penpa/detect.js';
import { isSudokuMaker } from './sudokumaker/detect.js';
import { isSudokuPad } from './sudokupad/detect.js';
import { isWebpbn } from './webpbn/detect.js';

/** Other programs' formats by their folders, in the order in which they are tried. Each is known without its reader. */
const DETECTORS = {
  webpbn: isWebpbn,
  fpuzzles: isFPuzzles,
  non: isNon,
  sudokupad: isSudokuPad,
  sudokumaker: isSudokuMaker,
  penpa: isPenpa,
};

export type ForeignName = keyof typeof DETECTORS;

export function foreignFormatOf(text: string): ForeignName | undefined {
  return (Object.keys(DETECTORS) as ForeignName[]).find((name) => DETECTORS[name](text));
}
