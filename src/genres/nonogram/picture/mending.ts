import { cellsOf, toGrid } from '../../../codecs/alphabet.js';
import { cluesOfPicture } from '../clues.js';
import { nonogram } from '../index.js';
import type { Position } from '../../../model/coord.js';
import { UNDECIDED } from '../../../model/marks.js';
import type { Design } from '../../../model/puzzle.js';
import { Encoding } from '../../../solver/encoding.js';
import { Engine } from '../../../solver/engine.js';
import type { Task } from '../../../solver/work.js';
import { Random } from '../../../generator/random.js';
import { findRival } from '../../../generator/searches.js';
import { TOO_HARD } from '../../../solver/search.js';
import type { Tracing } from './tracing.js';

/** `line-logic`: one row or column at a time solves it. `unique`: that takes more. `unknown`: too hard to tell. */
export type Solvability = 'line-logic' | 'unique' | 'several' | 'unknown';

/** Conflicts. A nonogram that takes the solver more is too hard for people. */
const EFFORT = 300;
/** How many changes are weighed against each other at each step. */
const TRIALS = 16;

/** A picture, and what line logic leaves open in its nonogram. */
interface Version {
  values: number[];
  design: Design;
  open: Position[];
}

/** Judges the nonogram of a picture, and looks for a picture near it that makes a better one. */
export class Mender {
  readonly #tracing: Tracing;
  readonly #original: number[];
  readonly #random = new Random(1);

  constructor(tracing: Tracing) {
    this.#tracing = tracing;
    this.#original = cellsOf(tracing.picture);
  }

  *judge(): Task<Solvability> {
    return (yield* this.#judge(yield* this.#version(this.#original))).solvability;
  }

  /** Changes one cell at a time, the one that helps line logic most, and then takes back what it can. */
  *mend(goals: readonly Solvability[]): Task<{ picture: number[][]; solvability: Solvability }> {
    let version = yield* this.#version(this.#original);
    let verdict = yield* this.#judge(version, goals);
    while (!goals.includes(verdict.solvability)) {
      version = yield* this.#improve(version, verdict.doubtful);
      verdict = yield* this.#judge(version, goals);
    }
    for (const [cell, value] of this.#original.entries()) {
      if (version.values[cell] === value) continue;
      const restored = yield* this.#version(version.values.with(cell, value));
      const restoredVerdict = yield* this.#judge(restored, goals);
      if (goals.includes(restoredVerdict.solvability)) [version, verdict] = [restored, restoredVerdict];
    }
    return { picture: toGrid(version.values, version.design.board.cols), solvability: verdict.solvability };
  }

  *#version(values: number[]): Task<Version> {
    const { picture, colours } = this.#tracing;
    const design = nonogram.design(cluesOfPicture(toGrid(values, picture[0].length), colours));
    const encoding = new Encoding(design.board);
    yield* encoding.postAll(design.constraints);
    const engine = new Engine(encoding);
    while (engine.propagate(4) === 'paused') yield;
    const settled = engine.values();
    return { values, design, open: design.board.all('cells').filter((cell) => settled[cell] === UNDECIDED) };
  }

  /** `doubtful` is where another solution differs or, failing one, what line logic leaves open. */
  *#judge(
    { values, design, open }: Version,
    goals?: readonly Solvability[],
  ): Task<{ solvability: Solvability; doubtful: Position[] }> {
    if (open.length === 0) return { solvability: 'line-logic', doubtful: open };
    if (goals && !goals.includes('unique')) return { solvability: 'unknown', doubtful: open };
    const answer = new Int16Array(design.board.size);
    answer.set(values);
    const rival = yield* findRival(design, answer, EFFORT);
    if (!rival || rival === TOO_HARD) return { solvability: rival ? 'unknown' : 'unique', doubtful: open };
    return { solvability: 'several', doubtful: open.filter((cell) => rival[cell] !== values[cell]) };
  }

  *#improve({ values, design: { board } }: Version, doubtful: Position[]): Task<Version> {
    // A cell takes only the value of a neighbour, so that shapes grow or shrink but no specks appear.
    const near = new Set(doubtful.flatMap((cell) => [cell, ...board.neighbours(cell)]));
    const changes = [...near].flatMap((cell) => {
      const around = board.neighbours(cell).map((neighbour) => values[neighbour]);
      const others = [...new Set(around)].filter((value) => value !== values[cell]);
      return others.map((value) => ({ cell, value, blend: around.filter((next) => next === value).length }));
    });
    // Changing a cell twice could go round in circles, so that is the last resort.
    const fresh = changes.filter(({ cell }) => values[cell] === this.#original[cell]);
    const trials = this.#random.shuffled(fresh.length > 0 ? fresh : changes).slice(0, TRIALS);
    const versions: Version[] = [];
    for (const { cell, value } of trials.sort((a, b) => b.blend - a.blend)) {
      versions.push(yield* this.#version(values.with(cell, value)));
      if (versions[versions.length - 1].open.length === 0) break;
    }
    return versions.reduce((best, version) => (version.open.length < best.open.length ? version : best));
  }
}
