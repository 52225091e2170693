import { parse as parseAny, type ParseOptions } from './formats/parse.js';
import { serialize as serializeAs, type Format } from './formats/serialize.js';
import { enumerate as enumerateAll, type EnumerateOptions } from './generator/enumerate.js';
import type { GenerateOptions as MarkOptions } from './generator/generate.js';
import { RECIPES, enumerableFor } from './genres/recipes.js';
import { Board } from './model/board.js';
import { PuzzleError } from './model/errors.js';
import type { Marks } from './model/marks.js';
import type { Meta, Puzzle as WholePuzzle } from './model/puzzle.js';
import { check as checkMarks, type CheckResult } from './model/referee.js';
import { generateEither } from './moves/either-kind.js';
import type { MoveWishes } from './moves/generate.js';
import { MOVE_GENRES } from './moves/genres.js';
import { plan as planMoves, type PlanOptions } from './moves/plan.js';
import { replay as replayMoves, type ReplayResult } from './moves/replay.js';
import type { Plan, Problem } from './planner/problem.js';
import { toSvg as drawSvg } from './scene/svg.js';
import { solve as solveDesign, type SolveOptions, type SolveResult } from './solver/solve.js';
import { grade as gradePuzzle, type Grade, type GradeOptions } from './tutor/grade.js';
import { hint as findHint, type HintOptions } from './tutor/hint.js';
import type { Step } from './tutor/step.js';

export type { Symmetry } from './generator/symmetry.js';
export type { Coord, Layer } from './model/coord.js';
export type { Move } from './model/marks.js';
export type { Phrase, Translations } from './model/phrase.js';
export type { Verified } from './model/puzzle.js';
export type { Status } from './model/referee.js';
export type { Work } from './solver/work.js';
export { defaultProfile, type Profile } from './tutor/profile.js';
export type { Rating, StepPart, Tier } from './tutor/step.js';
export { search, type SearchOptions } from './planner/search.js';
export type { Plan, PlanOptions, Problem, ReplayResult };
export { PuzzleError };
export type { CheckResult, EnumerateOptions, Format, Grade, GradeOptions, HintOptions, Marks, Meta };
export type { ParseOptions, SolveOptions, SolveResult, Step };

export interface GenerateOptions extends MarkOptions, MoveWishes {}

/** What `parse` and `generate` return. Its other fields are the engine's own, and may change in any release. */
export interface Puzzle {
  readonly genre: string;
  readonly rows: number;
  readonly cols: number;
  readonly meta: Meta;
}

function whole(puzzle: Puzzle): WholePuzzle {
  if ((puzzle as Partial<WholePuzzle> | undefined)?.board instanceof Board) return puzzle as WholePuzzle;
  throw new PuzzleError('invalid', 'This is not a puzzle from parse() or generate(). Pass it through parse() first.');
}

/** `instead` names the function that serves a puzzle of moves. */
function ofMarks(puzzle: Puzzle, instead: string): WholePuzzle {
  const { mechanics, genreTitle } = whole(puzzle);
  if (!mechanics) return whole(puzzle);
  throw new PuzzleError('unsupported', `${genreTitle} is solved by moves, not by marks. Use ${instead}.`);
}

/** The genres that `plan`, `replay` and `generate` serve. */
export const moveGenres: readonly { name: string; title: string; rules: string }[] = /* @__PURE__ */ Object.values(
  MOVE_GENRES,
).map(({ name, title, rules }) => ({ name, title, rules }));

export const genres: readonly { name: string; title: string; rules: string }[] = /* @__PURE__ */ RECIPES.map(
  ({ genre: { name, title, rules } }) => ({ name, title, rules }),
);

/** Reads a puzzle in any format. Grid text needs the `genre` option. */
export function parse(source: string | object, options?: ParseOptions): Puzzle {
  return parseAny(source, options);
}

/** Writes a puzzle, by default in the compact format. */
export function serialize(puzzle: Puzzle, options?: { format?: Format }): string {
  return serializeAs(whole(puzzle), options);
}

/** Judges marks by the rules. Only what more marks cannot repair is a violation. */
export function check(puzzle: Puzzle, marks: Marks): CheckResult {
  return checkMarks(ofMarks(puzzle, 'replay'), marks);
}

/** With the default limit of 2, one solution and `complete` prove uniqueness. */
export async function solve(puzzle: Puzzle, options?: SolveOptions): Promise<SolveResult> {
  return solveDesign(ofMarks(puzzle, 'plan'), options);
}

/** The easiest next step from these marks, a wrong mark first, or null when they solve the puzzle. */
export async function hint(puzzle: Puzzle, marks: Marks, options?: HintOptions): Promise<Step | null> {
  return findHint(ofMarks(puzzle, 'plan, with the moves made as `from`'), marks, options);
}

/** Solves a puzzle from the start, always by the easiest technique that applies. */
export async function grade(puzzle: Puzzle, options?: GradeOptions): Promise<Grade> {
  return gradePuzzle(ofMarks(puzzle, 'plan, with `optimal`'), options);
}

/** The moves that solve a puzzle of moves, from its start or after the moves in `from`. */
export async function plan(puzzle: Puzzle, options?: PlanOptions): Promise<Plan> {
  return planMoves(whole(puzzle), options);
}

/** Makes moves from the start of a puzzle of moves, and says how it then stands. */
export function replay(puzzle: Puzzle, moves: readonly string[]): ReplayResult {
  return replayMoves(whole(puzzle), moves);
}

/** A new puzzle with exactly one solution, or a puzzle of moves whose shortest plan has the given `length`. */
export async function generate(genre: string, options?: GenerateOptions): Promise<Puzzle> {
  return generateEither(genre, options);
}

/** Streams the uniquely solvable puzzles of a small size, one for each class under rotation and reflection. */
export async function* enumerate(genre: string, options: EnumerateOptions): AsyncIterable<Puzzle> {
  yield* enumerateAll(enumerableFor(genre), options);
}

/** A standalone picture of the puzzle. */
export function toSvg(puzzle: Puzzle, marks?: Marks): string {
  return drawSvg(whole(puzzle), marks);
}
