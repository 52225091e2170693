import { cellAt } from '../../codecs/cells.js';
import type { Position } from '../../model/coord.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import { sentence } from '../../model/phrase.js';
import type { Design, Puzzle } from '../../model/puzzle.js';
import { Solving } from '../../solver/solve.js';
import type { Task } from '../../solver/work.js';
import { Grading } from '../../tutor/grade.js';
import type { Tier } from '../../tutor/step.js';
import type { Draft } from '../draft.js';
import { designOf, evidentMarks, plainPair, sharedMarks, smallClash, someSolutions, type Sketch } from './probes.js';
import { removablesOf, type Mention, type Removable } from './removable.js';

/** By the number of solutions found. */
const VERDICTS = ['none', 'unique', 'several'] as const;

/** What can be said of a draft. The findings come one by one, the most wanted first, and can be read at any time. */
export class Analysis {
  /** Under the rules that are checked. */
  verdict?: (typeof VERDICTS)[number];
  solutions: Values[] = [];
  /** Where the first two solutions differ. */
  differing: Position[] = [];
  /** Marks that every solution has. */
  forced?: Values;
  /** Clues that cannot all hold, or where no clue is to blame, the demands of the layout that cannot. */
  clash?: Mention[];
  tier?: Tier;
  /** Clues of which any one can go. */
  spare?: Removable[];
  /** What a painted genre has to say of a picture with one solution. */
  remark?: string;
  /** A picture close to the painted one, with one solution. */
  mended?: number[][];
  /** Nothing more is to be found. */
  isComplete = false;
  readonly #draft: Draft;
  readonly #puzzle: Puzzle;

  constructor(draft: Draft, puzzle: Puzzle) {
    this.#draft = draft;
    this.#puzzle = puzzle;
  }

  *run(): Task<void> {
    const solving = new Solving(this.#puzzle);
    const sketch = this.#puzzle.sketch?.(0);
    const pair = sketch && (yield* plainPair(sketch));
    const [first, second] = (this.solutions = pair ?? (yield* solving.run(2)));
    this.verdict = VERDICTS[this.solutions.length];
    if (second) yield* this.#explainSeveral(pair ? sketch : solving.searched);
    else if (first) yield* this.#rate(first);
    else this.clash = yield* this.#findClash();
    this.isComplete = true;
  }

  /** A sketch has all real solutions, so what it forces is forced, but for the value that stands in for others. */
  *#explainSeveral(searched: Sketch): Task<void> {
    const [first, second] = this.solutions;
    this.differing = searched.board.floor().filter((position) => first[position] !== second[position]);
    // With rules that are only drawn, several solutions are to be expected.
    if (this.#puzzle.hasUnknownRules) return;
    const { picture, editing } = this.#draft;
    if (picture && editing.painting) return void (this.mended = yield* editing.painting.mended(this.#draft, picture));
    const design = { ...searched, sketch: undefined };
    const real = (values: Values): Values => values.map((value) => (value === searched.standIn ? UNDECIDED : value));
    this.forced = real(yield* evidentMarks(design));
    this.forced = real((yield* sharedMarks(design, this.solutions)) ?? this.forced);
  }

  *#rate(solution: Values): Task<void> {
    if (this.#puzzle.hasUnknownRules) return;
    const { picture, editing } = this.#draft;
    if (picture && editing.painting) this.remark = yield* editing.painting.remark(this.#draft, picture);
    const grading = yield* new Grading(this.#puzzle, { solution }).run();
    this.tier = grading.status === 'solved' ? grading.tier : 'extreme';
    this.spare = [];
    for (const clue of removablesOf(this.#draft)) {
      const found = yield* someSolutions(designOf(clue.remove(this.#draft)), 2);
      // Taking a dot away can change the answer, where the lack of one is a clue too.
      const isSame = found?.length === 1 && found[0].every((value, position) => value === solution[position]);
      if (isSame) this.spare = [...this.spare, clue];
    }
  }

  *#findClash(): Task<Mention[]> {
    const all = removablesOf(this.#draft);
    const keeping = (kept: readonly Removable[]): Design | undefined => {
      const staying = new Set(kept);
      return designOf(all.reduce((draft, clue) => (staying.has(clue) ? draft : clue.remove(draft)), this.#draft));
    };
    const clues = yield* smallClash(all, keeping);
    if (clues.length > 0) return clues;

    const { board, pens, constraints } = keeping([]) ?? this.#puzzle;
    const demands = yield* smallClash(constraints, (kept) => ({ board, pens, constraints: kept }));
    return demands.map(({ about, region, wording }) => {
      const positions = about === undefined ? region : [about];
      const cells = positions.filter((position) => board.layerOf(position) === 'cells');
      const isEverywhere = cells.length > (board.rows * board.cols) / 2;
      return {
        name: sentence(wording().demand),
        cells: isEverywhere ? [] : cells.map((cell) => cellAt(cell, board.cols)),
      };
    });
  }
}
