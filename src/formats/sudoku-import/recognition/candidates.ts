import { VARIANTS } from '../../../genres/sudoku/variants/index.js';
import type { Clue } from '../../../genres/sudoku/variants/variant.js';
import { colourWordsIn, nameAmong } from './colours.js';
import { MEANINGS } from './meanings/index.js';
import type { Meaning } from './meanings/meaning.js';
import { networksOf } from './paths.js';
import { FINDERS } from './shapes.js';
import type { Form, Shape, Sketch } from './sketch.js';
import { speaksOf, states } from './wording.js';

/** Whether all of these clues may join those that were taken before. */
export type Judge = (clues: Clue[], taken: readonly Clue[]) => boolean;

/** The solver is to find out which line is which, so their usual colours say nothing. */
const KINDS_ARE_SECRET = /determin|deduc|figure|correspond|which line/;

const MAX_STATEMENTS = 8;

function clueOf({ type, terms }: Meaning, shape: Shape, sentence: string, text: string): Clue[] {
  const further = terms ? terms(shape, sentence, text) : {};
  if (!further) return [];
  const { fields = {} } = VARIANTS[type];
  const own = Object.entries({ ...shape, ...further }).filter(([key]) => key in fields || key === 'cells');
  return [{ ...Object.fromEntries(own), type, readFrom: [...new Set(shape.readFrom)] }];
}

/** What the whole text says of one form. */
interface Context {
  /** The colours that it names. */
  palette: string[];
  /** The meanings that it states. */
  stated: Meaning[];
  areKindsSecret: boolean;
}

/** The sets of shapes that a sentence may be speaking of, the likeliest first. */
function scopesOf({ colour }: Meaning, sentence: string, shapes: Shape[], context: Context): Shape[][] {
  const { palette, stated, areKindsSecret } = context;
  const ofColour = (word?: string, among = palette): Shape[] =>
    shapes.filter(({ tint }) => nameAmong(among, tint) === word);
  const named = colourWordsIn(sentence).filter((word) => ofColour(word).length > 0);
  if (named.length > 0) return (colour && named.includes(colour) ? [colour] : named).map((word) => ofColour(word));

  const unnamed = ofColour(undefined);
  if (!colour) return [shapes, unnamed];
  const usual = areKindsSecret ? [] : ofColour(colour, [...palette, ...stated.flatMap((one) => one.colour ?? [])]);
  // Among several kinds of line, the usual colours tell which is which.
  return stated.some((one) => one.colour !== colour) ? [usual, unnamed] : [unnamed, usual];
}

/** A sentence with a colour or a number says more than a heading does. */
function detailOf(sentence: string): number {
  return 2 * Math.sign(colourWordsIn(sentence).length) + Number(/\d/.test(sentence));
}

/**
 * The clues that the sentences make of the shapes. A meaning takes all shapes that it speaks of, or none.
 * Without sentences, each form gets its usual meaning.
 */
export function candidatesIn(sketch: Sketch, sentences: readonly string[] | undefined, holds: Judge): Clue[] {
  const text = sentences?.join('\n') ?? '';
  const statementsOf = (meaning: Meaning): string[] =>
    sentences?.filter((sentence) => states(meaning, sentence)) ?? (meaning.isUsual ? [''] : []);
  const statements = new Map(MEANINGS.map((meaning) => [meaning, statementsOf(meaning)]));
  const shapesOfForm = new Map<Form, Shape[]>();
  const formOfDrawing = new Map<number, Form>();
  const taken: Clue[] = [];

  /** A shape's first drawing is its body, which has one form. Others, such as a circle, may serve several. */
  function freeShapes({ form, isWhole }: Meaning): Shape[] {
    const shapes = shapesOfForm.get(form) ?? FINDERS[form](sketch);
    shapesOfForm.set(form, shapes);
    const free = shapes.filter(({ readFrom: [body] }) => (formOfDrawing.get(body) ?? form) === form);
    return isWhole ? networksOf(free) : free;
  }

  function contextOf({ form }: Meaning): Context {
    const kin = MEANINGS.filter((meaning) => meaning.form === form);
    const onForm = sentences?.filter((sentence) => kin.some((meaning) => speaksOf(meaning, sentence))) ?? [];
    return {
      palette: colourWordsIn(onForm.join(' ')),
      stated: kin.filter((meaning) => statements.get(meaning)?.length),
      areKindsSecret: KINDS_ARE_SECRET.test(text),
    };
  }

  function isNew({ type, readFrom: [body] = [], values }: Clue): boolean {
    const isTwin = (old: Clue): boolean =>
      body === undefined ? String(old.values) === String(values) : !!old.readFrom?.includes(body);
    return !taken.some((old) => old.type === type && isTwin(old));
  }

  /** Returns whether the sentence gave any clues. */
  function apply(meaning: Meaning, sentence: string): boolean {
    for (const shapes of scopesOf(meaning, sentence, freeShapes(meaning), contextOf(meaning))) {
      const clues = shapes.flatMap((shape) => clueOf(meaning, shape, sentence, text));
      if (clues.length === 0 || !holds(clues, taken)) continue;
      taken.push(...clues.filter(isNew));
      for (const index of clues.flatMap(({ readFrom = [] }) => readFrom)) {
        if (!formOfDrawing.has(index)) formOfDrawing.set(index, meaning.form);
      }
      return true;
    }
    return false;
  }

  for (const [meaning, stating] of statements) {
    let isPlaced = false;
    for (const sentence of stating.sort((a, b) => detailOf(b) - detailOf(a)).slice(0, MAX_STATEMENTS)) {
      // Once a colour has said where it holds, a sentence without one says nothing more.
      if (isPlaced && meaning.form !== 'grid' && colourWordsIn(sentence).length === 0) break;
      isPlaced = apply(meaning, sentence) || isPlaced;
    }
  }
  return taken;
}
