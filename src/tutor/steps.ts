import type { Position } from '../model/coord.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import { sentence, t, type Text, type Translations } from '../model/phrase.js';
import type { Puzzle } from '../model/puzzle.js';
import type { Deduction } from './links.js';
import { easiestFirst, type Profile } from './profile.js';
import type { Step } from './step.js';
import type { Tutor } from './tutor.js';

/** What it takes to turn deductions into steps. */
export interface Setting {
  puzzle: Puzzle;
  tutor: Tutor;
  profile: Profile;
  translations?: Translations;
  /** The cells under fog, which are never pointed at as causes. */
  hidden?: ReadonlySet<Position>;
}

export function paragraph(sentences: readonly Text[], translations?: Translations): string {
  // A rule that is quoted in brackets gives up its full stop.
  return sentences
    .map((text) => sentence(text, translations))
    .join(' ')
    .replace(/\.([);])/g, '$1');
}

/** Deductions that lead to one another as one step, named for the hardest. */
export function toStep(
  { puzzle, tutor, profile, translations, hidden }: Setting,
  deductions: readonly Deduction[],
  sentences = deductions.flatMap(({ tell }) => tell()),
): Step {
  const { variables } = tutor.reasoner;
  const used = deductions.map(({ technique }) => technique);
  const technique =
    used.length > 1 ? (easiestFirst(profile).findLast((name) => used.includes(name)) ?? used[0]) : used[0];
  const effects = deductions.flatMap((deduction) => deduction.effects);
  const observed = new Set(
    deductions.flatMap(({ area, causes }) => [...area, ...causes.map((cause) => variables.positionOf(cause))]),
  );
  const changed = effects.map((effect) => variables.positionOf(effect));
  const placed = new Set(changed.filter((_, index) => variables.commits(effects[index])));
  for (const position of [...changed, ...(hidden ?? [])]) observed.delete(position);
  return {
    kind: technique === 'reveal' ? 'reveal' : 'deduction',
    technique,
    tier: profile.techniques[technique].tier,
    text: paragraph(sentences, translations),
    observed: [...(observed.size > 0 ? observed : new Set(changed))].map((position) => puzzle.board.coord(position)),
    moves: effects
      .filter((effect) => variables.commits(effect) || !placed.has(variables.positionOf(effect)))
      .map((effect) => tutor.moveOf(effect)),
  };
}

/** Fills the blank positions that only ever had one value, such as a room of one cell. No rule has to say so. */
export function* forcedFromStart({ puzzle, tutor, profile, translations }: Setting, values: Values): Generator<Step> {
  const { board } = puzzle;
  for (const position of board.floor()) {
    const value = board.lowest[position];
    if (values[position] !== UNDECIDED || board.highest[position] !== value) continue;
    const at = board.coord(position);
    const text = t`${tutor.words.places([position])} must be ${tutor.words.valueAt(position, value)}: nothing else fits there.`;
    yield {
      kind: 'deduction',
      technique: 'direct',
      tier: profile.techniques.direct.tier,
      text: sentence(text, translations),
      observed: [at],
      moves: [{ type: 'commit', at, value }],
    };
  }
}
