import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED, type Move, type Values } from '../../model/marks.js';
import { sentence, t, type Text, type Translations } from '../../model/phrase.js';
import { positionName, type Puzzle } from '../../model/puzzle.js';
import type { Variables } from '../../solver/variables.js';
import type { Rating, Step, StepPart } from '../step.js';
import type { Deduction, Passage } from '../techniques/deduction.js';
import { TECHNIQUES, type Technique } from '../techniques/families.js';

/** The steps that use no technique. */
const NOTICES = {
  mistake: { name: t`Mistake` },
  'pencil-mistake': { name: t`Mistake in the pencil marks` },
  'no-solution': { name: t`No solution` },
  'several-solutions': { name: t`Several solutions` },
  'unknown-rules': { name: t`Unknown rules` },
};
const NAMED = { ...TECHNIQUES, ...NOTICES };

type Label = Technique | keyof typeof NOTICES;
type Change = readonly [type: Move['type'], position: Position, value: number];

export function paragraph(sentences: readonly Text[], translations?: Translations): string {
  // A rule that is quoted in brackets gives up its full stop.
  return sentences
    .map((text) => sentence(text, translations))
    .join(' ')
    .replace(/\.([);])/g, '$1');
}

function kindOf(technique: Label): Step['kind'] {
  if (technique === 'reveal') return 'reveal';
  return technique.endsWith('mistake') ? 'mistake' : 'deduction';
}

/** All that a passage asks the solver to look at. */
export function placesIn({ area, causes }: Passage, variables: Variables): Region {
  return [...area, ...causes.map((cause) => variables.positionOf(cause))];
}

/** Writes out the steps of one puzzle. */
export class StepWriter {
  /** What every step says first. */
  readonly warnings: Text[] = [];
  /** The cells under fog, which are never pointed at as causes. */
  hidden: Iterable<Position> = [];
  readonly #puzzle: Puzzle;
  readonly #ratings: Record<string, Rating | undefined>;
  readonly #translations?: Translations;

  constructor(puzzle: Puzzle, ratings: Record<Technique, Rating>, translations?: Translations) {
    this.#puzzle = puzzle;
    this.#ratings = ratings;
    this.#translations = translations;
  }

  write(technique: Label, sentences: readonly Text[], observed: Region = [], changes: readonly Change[] = []): Step {
    return {
      kind: kindOf(technique),
      technique,
      name: sentence(NAMED[technique].name, this.#translations),
      tier: this.#ratings[technique]?.tier ?? 'trivial',
      ...this.#part([...this.warnings, ...sentences], observed, changes),
      parts: [],
    };
  }

  /** Deductions that lead to one another as one step, named for the one that scores most. */
  deduced(variables: Variables, deductions: readonly Deduction[]): Step {
    const { technique, name } = this.hardestOf(deductions);
    const sentences = deductions.flatMap(({ tell }) => tell());
    const step = this.write(technique, sentences, ...this.#onBoard(variables, deductions));
    if (name) step.name = sentence(name, this.#translations);
    if (deductions.some(({ parts }) => parts)) {
      const passages = deductions.flatMap((deduction): Passage[] => deduction.parts?.() ?? [deduction]);
      step.parts = passages.map((passage) => this.#part(passage.tell(), ...this.#onBoard(variables, [passage])));
    }
    return step;
  }

  hardestOf(deductions: readonly Deduction[]): Deduction {
    const scoreOf = ({ technique }: Deduction): number => this.#ratings[technique]?.score ?? 0;
    return deductions.reduce((a, b) => (scoreOf(b) > scoreOf(a) ? b : a));
  }

  /** Fills the blank positions that only ever had one value, such as a room of one cell. No rule has to say so. */
  *forced(values: Values): Generator<Step> {
    const { board } = this.#puzzle;
    for (const position of board.floor()) {
      const value = board.lowest[position];
      if (values[position] !== UNDECIDED || board.highest[position] !== value) continue;
      const text = t`${positionName(this.#puzzle, position)} can only be ${value}.`;
      yield this.write('direct', [text], [position], [['commit', position, value]]);
    }
  }

  #part(sentences: readonly Text[], observed: Region, changes: readonly Change[]): StepPart {
    const { board } = this.#puzzle;
    return {
      text: paragraph(sentences, this.#translations),
      observed: observed.map((position) => board.coord(position)),
      moves: changes.map(([type, position, value]) => ({ type, at: board.coord(position), value })),
    };
  }

  /** Where to look, and what changes. A placement makes the eliminations in its position needless. */
  #onBoard(variables: Variables, passages: readonly Passage[]): [observed: Region, changes: Change[]] {
    const changes = passages
      .flatMap(({ effects }) => effects)
      .map((effect): Change => [
        variables.commits(effect) ? 'commit' : 'eliminate',
        variables.positionOf(effect),
        variables.valueOf(effect),
      ]);
    const changed = new Set(changes.map(([, position]) => position));
    const placed = new Set(changes.map(([type, position]) => type === 'commit' && position));
    const observed = new Set(passages.flatMap((passage) => placesIn(passage, variables)));
    for (const position of [...changed, ...this.hidden]) observed.delete(position);
    const moves = changes.filter(([type, position]) => type === 'commit' || !placed.has(position));
    return [[...(observed.size > 0 ? observed : changed)], moves];
  }
}
