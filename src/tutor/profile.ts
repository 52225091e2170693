import { PuzzleError } from '../model/errors.js';
import { TIERS, type Rating } from './step.js';
import { TECHNIQUES, type Technique } from './techniques/families.js';

/** The techniques that typed programs may count on in any profile. The list is closed, so that their profiles stay valid. */
type FirstTechnique =
  | `${'naked' | 'hidden'}-${'pair' | 'triple' | 'quad'}`
  | 'direct'
  | 'hidden-single'
  | 'naked-single'
  | 'digit-pair'
  | 'line-overlap'
  | 'line-gap'
  | 'cage-combinations'
  | 'line-of-sight'
  | 'shape-fit'
  | 'pairing'
  | 'early-loop'
  | 'sum-bounds'
  | 'unreachable'
  | 'cut-point'
  | 'count-overlap'
  | 'one-step-chain'
  | 'line-logic'
  | 'locked-candidates'
  | 'implied-sum'
  | 'count-cover'
  | 'count-band'
  | 'short-chain'
  | 'x-wing'
  | 'inside-outside'
  | 'xy-wing'
  | 'swordfish'
  | 'chain'
  | 'long-chain'
  | 'nested-chain'
  | 'reveal';

/**
 * What each technique counts for. The lower tier is tried first, and within a tier the lower score. A technique that is
 * left out counts as in the default profile.
 */
export interface Profile {
  techniques: Record<FirstTechnique, Rating> & Partial<Record<Technique, Rating>>;
}

export interface FullProfile {
  techniques: Record<Technique, Rating>;
}

function byEase(a: Rating, b: Rating): number {
  return TIERS.indexOf(a.tier) - TIERS.indexOf(b.tier) || a.score - b.score;
}

const NAMES = (Object.keys(TECHNIQUES) as Technique[]).sort((a, b) => byEase(TECHNIQUES[a], TECHNIQUES[b]));

function profileOf(rate: (name: Technique) => Rating): FullProfile {
  return { techniques: Object.fromEntries(NAMES.map((name) => [name, rate(name)])) } as FullProfile;
}

export const defaultProfile: Profile = withDefaults();

/** Fills in the techniques that a profile leaves out. */
export function withDefaults(profile?: Profile): FullProfile {
  return profileOf((name) => {
    const { tier, score } = profile?.techniques[name] ?? TECHNIQUES[name];
    return { tier, score };
  });
}

/** The place of a technique's tier in `TIERS`. */
export function levelOf({ techniques }: FullProfile, name: Technique): number {
  return TIERS.indexOf(techniques[name].tier);
}

/** Without a proven answer to aim at, nested chains are a long search for what is mostly not there. */
const FOR_ONE_SOLUTION: readonly Technique[] = ['uniqueness', 'nested-chain'];

/** The techniques of logic, in the order in which they are tried. `isUnique`: the rules are proved to have one solution. */
export function easiestFirst(profile: Profile, isUnique = true): Technique[] {
  const { techniques } = withDefaults(profile);
  const usable = NAMES.filter((name) => name !== 'reveal' && (isUnique || !FOR_ONE_SOLUTION.includes(name)));
  return usable.sort((a, b) => byEase(techniques[a], techniques[b]));
}

/** Checks a profile from outside, such as the parsed JSON of a file. */
export function readProfile(source: unknown): Profile {
  const refuse = (problem: string): PuzzleError => new PuzzleError('invalid-option', problem);
  const { techniques } = (source ?? {}) as Partial<Profile>;
  const valid = `The techniques are: ${NAMES.join(', ')}.`;
  if (typeof techniques !== 'object' || techniques === null || Array.isArray(techniques)) {
    throw refuse(`A profile is { "techniques": { "direct": { "tier": "trivial", "score": 1 }, … } }. ${valid}`);
  }
  const unknown = Object.keys(techniques).find((name) => !Object.hasOwn(TECHNIQUES, name));
  if (unknown !== undefined) throw refuse(`The profile has an unknown technique, "${unknown.slice(0, 40)}". ${valid}`);
  for (const name of NAMES) {
    const rating = techniques[name];
    if (rating === undefined) continue;
    if (!TIERS.includes(rating?.tier)) throw refuse(`The tier of "${name}" must be one of: ${TIERS.join(', ')}.`);
    if (!Number.isFinite(rating.score) || rating.score < 0) {
      throw refuse(`The score of "${name}" must be a number, 0 or more.`);
    }
  }
  return { techniques };
}
