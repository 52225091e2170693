import type { Shelf } from '../../../genres/genre.js';
import type { SudokuClues } from '../../../genres/sudoku/data.js';
import { design } from '../../../genres/sudoku/design.js';
import { layoutOf } from '../../../genres/sudoku/layout.js';
import { sitesOf } from '../../../genres/sudoku/site.js';
import { VARIANTS } from '../../../genres/sudoku/variants/index.js';
import type { Clue } from '../../../genres/sudoku/variants/variant.js';
import { UNDECIDED, type Values } from '../../../model/marks.js';
import { attempt } from '../../attempts.js';
import { candidatesIn, type Judge } from './candidates.js';
import { MEANINGS } from './meanings/index.js';
import { isOnCages } from './meanings/marks.js';
import { NO_REPEATS, type Meaning } from './meanings/meaning.js';
import { sketchOf } from './sketch.js';
import { TWISTED, hasUsualWords, isHeading, sentencesOf, speaksOf, states } from './wording.js';

/** In the solver's slices: for a verdict that stands, and for one that `solve` can still overturn. */
const EFFORT = 1500;
const LITTLE_EFFORT = 300;
/** Past these, a puzzle is left as it is drawn. */
const MAX_DRAWINGS = 500;
const MAX_CELLS = 625;

const ENGLISH = /\b(the|and|of|to|is|are|must|digits?|cells?|cages?|lines?|rules?)\b/i;

/** One link's clues and its rules text. */
interface Case {
  clues: SudokuClues;
  /** Undefined where there is no text to go by. */
  sentences?: string[];
  digits: number[];
  /** Up to two solutions, or undefined if they are too hard to find. */
  solutionsOf(clues: SudokuClues, effort?: number): Values[] | undefined;
}

const withAdded = (clues: SudokuClues, added: readonly Clue[]): SudokuClues => ({
  ...clues,
  constraints: [...(clues.constraints ?? []), ...added],
});

const isTwisted = ({ sentences = [] }: Case): boolean => sentences.some((sentence) => TWISTED.test(sentence));

const isPlain = ({ digits }: Case, sentence: string): boolean =>
  hasUsualWords(sentence, [digits[0], digits[digits.length - 1]]);

/** A line is the same from either end, unless it has a direction. */
function keyOf({ type, cells = [], copy, values, direction }: Clue): string {
  return `${type} ${/thermo|arrow/.test(type) ? cells : cells.toSorted()} ${copy} ${values} ${direction}`;
}

/** The drawn clues that fit the board, and that these values break in no way. */
function drawnClues(found: Case, answer?: Values): Clue[] {
  const { clues, sentences } = found;
  const { constraints: listed = [], drawings = [], drawnOnly = [] } = clues;
  if (drawings.length > MAX_DRAWINGS || isTwisted(found)) return [];
  const layout = layoutOf(clues);
  const known = new Set(listed.map(keyOf));

  const holds: Judge = (some, taken) => {
    const [{ type }] = some;
    const sites = attempt(() => sitesOf(layout, some));
    if (!sites || drawnOnly.includes(type)) return false;
    const all = [...listed, ...taken, ...some];
    const constraints = attempt(() => sites.flatMap((site) => VARIANTS[type].constraints({ ...site, clues: all })));
    if (!constraints?.length) return false;
    const isKept = ({ rule, region }: (typeof constraints)[number], index: number): boolean =>
      !answer ||
      (region.every((cell) => answer[cell] !== UNDECIDED) && rule.check(constraints[index], answer).length === 0);
    return constraints.every(isKept);
  };
  const sketch = sketchOf(layout.board, layout.digits.length, drawings);
  // A line may be drawn twice, the second time as its own outline.
  const byKey = new Map<string, Clue>();
  for (const clue of candidatesIn(sketch, sentences, holds).filter((one) => !known.has(keyOf(one)))) {
    const twin = byKey.get(keyOf(clue));
    if (twin) twin.readFrom?.push(...(clue.readFrom ?? []));
    else byKey.set(keyOf(clue), clue);
  }
  // A cage whose number means something else is still only drawn, though its digits do not repeat.
  const hasUnreadNumber = ({ type, value, readFrom: [body] = [] }: Clue): boolean =>
    type === 'cage' && value === undefined && 'label' in drawings[body];
  return [...byKey.values()].map((clue) => (hasUnreadNumber(clue) ? { ...clue, readFrom: [] } : clue));
}

/** What the answer bears out is kept, whether or not it is all. A guess without a text must lead to that answer. */
function withAnswer(found: Case, answer: Values): SudokuClues {
  const { clues, sentences, solutionsOf } = found;
  const added = drawnClues(found, answer);
  if (added.length === 0 && !clues.otherRules && !sentences?.length) return clues;
  const richer = withAdded(clues, added);
  const { hasUnknownRules, clueReport } = design({ ...richer, otherRules: undefined });
  const seemsAll = !!sentences && !isTwisted(found) && clueReport?.().onlyDrawn.length === 0;
  const solutions = hasUnknownRules ? [] : solutionsOf(richer, seemsAll ? LITTLE_EFFORT : EFFORT);
  if (solutions?.length === 1) return { ...richer, otherRules: undefined };
  if (!sentences) return clues;
  return { ...richer, otherRules: seemsAll && !solutions ? 'maybe' : 'yes' };
}

/** Whether a sentence names a number that no listed clue of its type has, as for Dutch whispers that are listed as German. */
function hasOtherValue({ clues, digits }: Case, { type, terms }: Meaning, sentence: string): boolean {
  const usual = VARIANTS[type].usualValue?.(digits.length);
  const own = clues.constraints?.filter((clue) => clue.type === type) ?? [];
  const differs = ({ value }: Clue): boolean => {
    const { value: stated } = terms?.({ value, readFrom: [] }, sentence, sentence) || {};
    return stated !== undefined && stated !== (value ?? usual);
  };
  return own.length > 0 && own.every(differs);
}

/**
 * The listed types to which the text seems to give another meaning: it speaks of their shapes, and never states their
 * rule in the usual words.
 */
function doubtfulTypes(found: Case): string[] {
  const { clues, sentences = [] } = found;
  const listed = [...new Set(clues.constraints?.map(({ type }) => type))];
  const body = sentences.filter((sentence) => !isHeading(sentence));
  const isStated = (meaning: Meaning): boolean =>
    body
      .filter((sentence) => states(meaning, sentence) && !hasOtherValue(found, meaning, sentence))
      // The kinds of line are explained in too many ways to know them all.
      .some((sentence) => !meaning.isUsual || isPlain(found, sentence));
  // As where sandwich clues stand in for X-sums, which the setter's program lacks.
  const borrowedForms = MEANINGS.filter((one) => !listed.includes(one.type) && isStated(one)).map(({ form }) => form);
  const isSpokenOf = (meaning: Meaning): boolean =>
    borrowedForms.includes(meaning.form) || body.some((sentence) => speaksOf(meaning, sentence));
  return listed.filter((type) => {
    const meanings = MEANINGS.filter((meaning) => meaning.type === type && meaning.form !== 'grid');
    return meanings.some(isSpokenOf) && !meanings.some(isStated);
  });
}

/** A cage that the text calls a killer cage, and of which it says nothing unusual, needs no further proof. */
function killerCages(found: Case, added: readonly Clue[]): Clue[] {
  const onCages = found.sentences?.filter(isOnCages) ?? [];
  if (onCages.length === 0 || !onCages.every((sentence) => isPlain(found, sentence))) return [];
  const areDistinct = onCages.some((sentence) => /killer/.test(sentence) || NO_REPEATS.test(sentence));
  return added.filter(({ type }) => type === 'cage').map((cage) => (areDistinct ? cage : { ...cage, repeats: true }));
}

/** With no answer to go by, exactly one solution is the only sign that a reading is right. */
function withoutAnswer(found: Case): SudokuClues {
  const { clues, solutionsOf } = found;
  const [added, doubtful] = [drawnClues(found), doubtfulTypes(found)];
  if (added.length + doubtful.length === 0) return clues;
  const richer = withAdded(clues, added);
  const solutions = solutionsOf(richer);
  if (solutions?.length === 1) return added.length > 0 ? { ...richer, otherRules: 'maybe' } : clues;
  // A wrong guess casts no doubt on listed clues that have one solution by themselves.
  if (solutions?.length === 0 && added.length > 0 && solutionsOf(clues)?.length === 1) return clues;

  const drawnOnly = [...new Set([...(clues.drawnOnly ?? []), ...(solutions ? doubtful : [])])];
  const cages = solutions?.length === 0 ? [] : killerCages(found, added);
  return { ...withAdded(clues, cages), drawnOnly };
}

/** Adds the constraints that the drawings and the rules text stand for, and says whether other rules are left. */
export function recognise(clues: SudokuClues, rules: string, library: Pick<Shelf, 'prover'>): SudokuClues {
  const { solution, board } = design(clues);
  if (board.rows * board.cols > MAX_CELLS) return clues;
  const found: Case = {
    clues,
    sentences: ENGLISH.test(rules) || /^[ -~]{1,40}$/.test(rules) ? sentencesOf(rules) : undefined,
    digits: layoutOf(clues).digits,
    solutionsOf: (tried, effort = EFFORT) => library.prover()(design(tried), effort),
  };
  return solution ? withAnswer(found, solution) : withoutAnswer(found);
}

export type Recogniser = typeof recognise;
