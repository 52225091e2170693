import type { Position, Region } from '../model/coord.js';
import { UNDECIDED, type Move, type Values } from '../model/marks.js';
import { sentence, t, type Text, type Translations } from '../model/phrase.js';
import { positionName, type Puzzle } from '../model/puzzle.js';
import type { Variables } from '../solver/variables.js';
import type { Deduction } from './links.js';
import type { Profile, Rating } from './profile.js';
import type { Step } from './step.js';

type Change = readonly [type: Move['type'], position: Position, value: number];

export function paragraph(sentences: readonly Text[], translations?: Translations): string {
  // A rule that is quoted in brackets gives up its full stop.
  return sentences
    .map((text) => sentence(text, translations))
    .join(' ')
    .replace(/\.([);])/g, '$1');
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

  constructor(puzzle: Puzzle, profile: Profile, translations?: Translations) {
    this.#puzzle = puzzle;
    this.#ratings = profile.techniques;
    this.#translations = translations;
  }

  write(technique: string, sentences: readonly Text[], observed: Region = [], changes: readonly Change[] = []): Step {
    const { board } = this.#puzzle;
    return {
      kind: technique === 'reveal' ? technique : technique.endsWith('mistake') ? 'mistake' : 'deduction',
      technique,
      tier: this.#ratings[technique]?.tier ?? 'trivial',
      text: paragraph([...this.warnings, ...sentences], this.#translations),
      observed: observed.map((position) => board.coord(position)),
      moves: changes.map(([type, position, value]) => ({ type, at: board.coord(position), value })),
    };
  }

  /** Deductions that lead to one another as one step, named for the one that scores most. */
  deduced(
    variables: Variables,
    deductions: readonly Deduction[],
    sentences = deductions.flatMap(({ tell }) => tell()),
  ): Step {
    const scoreOf = ({ technique }: Deduction): number => this.#ratings[technique]?.score ?? 0;
    const { technique } = deductions.reduce((a, b) => (scoreOf(b) > scoreOf(a) ? b : a));
    const changes = deductions
      .flatMap(({ effects }) => effects)
      .map((effect): Change => [
        variables.commits(effect) ? 'commit' : 'eliminate',
        variables.positionOf(effect),
        variables.valueOf(effect),
      ]);
    const changed = new Set(changes.map(([, position]) => position));
    const placed = new Set(changes.map(([type, position]) => type === 'commit' && position));
    const observed = new Set(
      deductions.flatMap(({ area, causes }) => [...area, ...causes.map((cause) => variables.positionOf(cause))]),
    );
    for (const position of [...changed, ...this.hidden]) observed.delete(position);
    const moves = changes.filter(([type, position]) => type === 'commit' || !placed.has(position));
    return this.write(technique, sentences, [...(observed.size > 0 ? observed : changed)], moves);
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
}
