import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED, type Move, type Values } from '../../model/marks.js';
import { counted, sentence, t, type Text, type Translations } from '../../model/phrase.js';
import { positionName, valueName, type Puzzle } from '../../model/puzzle.js';
import type { Variables } from '../../solver/variables.js';
import { finish, type Task } from '../../solver/work.js';
import type { Rating, Step, StepPart } from '../step.js';
import type { Deduction, Passage } from '../techniques/deduction.js';
import { TECHNIQUES, type Technique } from '../techniques/families.js';
import { fitted, orBriefly, paragraphs, type Cut } from './brevity.js';
import { withFormerKeys } from './former-keys.js';
import type { Words } from './words.js';

/** More deductions than this never fit one text. */
const MOST_IN_FULL = 6;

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

export function fromTheAnswer(fact: Text): Text {
  return t`no explanation was found here, so this is from the answer: ${fact}.`;
}

function kindOf(technique: Label): Step['kind'] {
  if (technique === 'reveal') return 'reveal';
  return technique.endsWith('mistake') ? 'mistake' : 'deduction';
}

/** All that a passage asks the solver to look at. */
export function placesIn({ area, causes }: Passage, variables: Variables): Region {
  return [...area, ...causes.map((cause) => variables.positionOf(cause))];
}

/** The last of several deductions, after what it needs of the others. */
function upshotOf(deductions: readonly Deduction[], words: Words): Text[] {
  const earlier = deductions.slice(0, -1);
  const last = deductions[earlier.length];
  const needed = earlier.flatMap(({ effects }) => effects).filter((effect) => last.causes.includes(effect));
  const steps = counted(earlier.length, t`step`, t`steps`);
  const bare = t`this takes ${steps} to prepare.`;
  if (needed.length === 0) return [bare, ...last.tell()];
  const facts = words.facts(needed);
  const first =
    earlier.length > 1 ? t`first, in ${steps}, it follows that ${facts}.` : t`first, it follows that ${facts}.`;
  return [orBriefly(first, 'causes', bare), ...last.tell()];
}

/** Writes out the steps of one puzzle. */
export class StepWriter {
  /** What every step says first. */
  readonly warnings: Text[] = [];
  /** The cells under fog, which are never pointed at as causes. */
  hidden: Iterable<Position> = [];
  readonly #puzzle: Puzzle;
  readonly #ratings: Record<string, Rating | undefined>;
  readonly #translations: Translations;

  constructor(puzzle: Puzzle, ratings: Record<Technique, Rating>, translations?: Translations) {
    this.#puzzle = puzzle;
    this.#ratings = ratings;
    this.#translations = withFormerKeys(translations);
  }

  /** A step that is no argument. What does not fit its text goes on in its parts. */
  write(technique: Label, sentences: readonly Text[], observed: Region = [], changes: readonly Change[] = []): Step {
    const parts = this.#parts([...this.warnings, ...sentences], observed, changes);
    return { ...this.#label(technique), ...parts[0], parts: parts.length > 1 ? parts : [] };
  }

  /** Deductions that lead to one another as one step, named for the one that scores most. */
  deduced(words: Words, deductions: readonly Deduction[]): Step {
    return finish(this.deducing(words, deductions));
  }

  /** `deduced` in slices, as a hint for a very hard puzzle has thousands of parts. */
  *deducing(words: Words, deductions: readonly Deduction[]): Task<Step> {
    const isSeveral = deductions.length > 1;
    const sentences = deductions.length > MOST_IN_FULL ? undefined : deductions.flatMap(({ tell }) => tell());
    const whole = sentences && this.#fitted(sentences, isSeveral ? 'lists' : 'effects');
    const text = whole ?? (isSeveral ? this.#fitted(upshotOf(deductions, words)) : undefined);
    const step = this.#step(words, deductions, text);
    if (whole && !deductions.some(({ parts }) => parts)) return step;
    for (const deduction of deductions) {
      for (const passage of deduction.parts?.() ?? [deduction])
        yield void step.parts.push(...this.#told(words, passage));
    }
    return step;
  }

  /** The uses of one argument as one step. The first is told, and the others are each a part. */
  repeated(words: Words, uses: readonly Deduction[]): Step {
    const [first, ...others] = uses;
    if (others.length === 0) return this.deduced(words, uses);
    const rest = words.conclusions(others.flatMap(({ effects }) => effects));
    const likewise = orBriefly(t`in the same way, ${rest}.`, 'repeats', t`the same goes for the others highlighted.`);
    const text = this.#fitted([...first.tell(), likewise]);
    const parts = [...(first.parts?.() ?? [first]), ...others].flatMap((passage) => this.#told(words, passage));
    return { ...this.#step(words, uses, text), parts };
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
      const text = t`${positionName(this.#puzzle, position)} can only be ${valueName(this.#puzzle, position, value)}.`;
      yield this.write('direct', [text], [position], [['commit', position, value]]);
    }
  }

  #label(technique: Label, name: Text = NAMED[technique].name): Pick<Step, 'kind' | 'technique' | 'name' | 'tier'> {
    const tier = this.#ratings[technique]?.tier ?? 'trivial';
    return { kind: kindOf(technique), technique, name: sentence(name, this.#translations), tier };
  }

  #fitted(sentences: readonly Text[], last?: Cut): string | undefined {
    return fitted([...this.warnings, ...sentences], this.#translations, last);
  }

  /** Where no `text` was short enough, the step says only what follows. */
  #step(words: Words, deductions: readonly Deduction[], text: string | undefined): Step {
    const { technique, name } = this.hardestOf(deductions);
    const { effects } = deductions[deductions.length - 1];
    const sentences = text ? [] : [...this.warnings, t`a longer argument shows that ${words.conclusions(effects)}.`];
    const [main] = this.#parts(sentences, ...this.#onBoard(words.variables, deductions));
    return { ...this.#label(technique, name), ...main, text: text ?? main.text, parts: [] };
  }

  #told({ variables }: Words, passage: Passage): StepPart[] {
    return this.#parts(passage.tell(), ...this.#onBoard(variables, [passage]));
  }

  /** Nearly always just one. */
  #parts(sentences: readonly Text[], observed: Region, changes: readonly Change[]): StepPart[] {
    const { board } = this.#puzzle;
    return paragraphs(sentences, this.#translations).map((text) => ({
      text,
      observed: observed.map((position) => board.coord(position)),
      moves: changes.map(([type, position, value]) => ({ type, at: board.coord(position), value })),
    }));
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
