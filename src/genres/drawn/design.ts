import { listOf, t, type Text } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { NO_ANSWER, answerKeyOf, solutionOf } from './answer-key.js';
import type { Clues } from './data.js';
import { floorOf } from './floor.js';
import { checkLineLength } from './grid.js';
import { PARTS } from './parts/bundled.js';
import { notesPen } from './pens.js';
import { pictureOf } from './picture.js';
import type { SymbolPainter } from './pieces.js';
import { portableTo } from './progress.js';
import { cluesNearIn } from './speech.js';

const MOST_NAMED = 10;

export const drawSymbol: SymbolPainter = (clue) => PARTS.drawSymbol()(clue, PARTS.pictures);

function caveatsOf({ symbols, undrawn, answers, partlyChecked }: Clues): Text[] {
  const unknown = new Set(symbols.filter((clue) => !drawSymbol(clue)).map(({ name }) => name));
  const missing = [...[...unknown].map((name) => t`the symbol "${name}"`), ...undrawn].slice(0, MOST_NAMED);
  const caveats: Text[] = [];
  if (missing.length > 0) caveats.push(t`some of this puzzle cannot be shown here: ${listOf(missing)}.`);
  if (partlyChecked) caveats.push(t`the setter's answer has marks that cannot be made here. They are not checked.`);
  else if (answers.length === 0) caveats.push(NO_ANSWER);
  return caveats;
}

export function design(clues: Clues): Design {
  checkLineLength(clues.drawings);
  const floor = floorOf(clues);
  const { board, tools, answers } = floor;
  const pens = tools.map(({ pen }) => pen);
  const made: Design = {
    board,
    constraints: [],
    drawings: pictureOf(floor, clues, drawSymbol),
    pens: pens.some(({ type }) => type === 'digits') ? pens : [...pens, notesPen()],
    grid: 'none',
    blanksAreZero: true,
    answerKey: answerKeyOf(floor),
    solution: solutionOf(floor),
    verified: answers.length > 0 && !clues.partlyChecked ? 'solution' : 'partial',
    hasUnknownRules: true,
    caveats: caveatsOf(clues),
    cluesNear: cluesNearIn(board, clues, drawSymbol),
  };
  return { ...made, portable: portableTo(floor, made) };
}
