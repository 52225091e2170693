import { PuzzleError } from '../model/errors.js';
import { TIERS, type Tier } from './step.js';
import { SCORES, type Technique } from './techniques.js';

export interface Rating {
  tier: Tier;
  score: number;
}

/** What each technique counts for. The lower tier is tried first, and within a tier the lower score. */
export interface Profile {
  techniques: Record<Technique, Rating>;
}

export const defaultProfile = {
  techniques: Object.fromEntries(
    TIERS.flatMap((tier) => Object.entries(SCORES[tier]).map(([name, score]) => [name, { tier, score }])),
  ),
} as Profile;

const NAMES = Object.keys(defaultProfile.techniques) as Technique[];

/** The place of a technique's tier in `TIERS`. */
export function levelOf({ techniques }: Profile, name: Technique): number {
  return TIERS.indexOf(techniques[name].tier);
}

/**
 * The techniques of logic, in the order in which they are tried. Without a proven answer to aim at, nested chains are a
 * long search for what is mostly not there.
 */
export function easiestFirst(profile: Profile, nests = true): Technique[] {
  const { techniques } = profile;
  return NAMES.filter((name) => name !== 'reveal' && (nests || name !== 'nested-chain')).sort(
    (a, b) => levelOf(profile, a) - levelOf(profile, b) || techniques[a].score - techniques[b].score,
  );
}

/** Checks a profile from outside, such as the parsed JSON of a file. */
export function readProfile(source: unknown): Profile {
  const refuse = (problem: string): PuzzleError => new PuzzleError('invalid-option', problem);
  const { techniques } = (source ?? {}) as Partial<Profile>;
  const valid = `The techniques are: ${NAMES.join(', ')}.`;
  if (typeof techniques !== 'object' || techniques === null) {
    throw refuse(`A profile is { "techniques": { "direct": { "tier": "trivial", "score": 1 }, … } }. ${valid}`);
  }
  const unknown = Object.keys(techniques).find((name) => !Object.hasOwn(defaultProfile.techniques, name));
  if (unknown !== undefined) throw refuse(`The profile has an unknown technique, "${unknown.slice(0, 40)}". ${valid}`);
  for (const name of NAMES) {
    const rating = techniques[name];
    if (!rating) throw refuse(`The profile lacks the technique "${name}". ${valid}`);
    if (!TIERS.includes(rating.tier)) throw refuse(`The tier of "${name}" must be one of: ${TIERS.join(', ')}.`);
    if (!Number.isFinite(rating.score) || rating.score < 0) {
      throw refuse(`The score of "${name}" must be a number, 0 or more.`);
    }
  }
  return { techniques };
}
