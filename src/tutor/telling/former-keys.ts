// A host translates by the English, so a phrase that is reworded would fall back to English on its page.
import type { Translations } from '../../model/phrase.js';

/** Phrases of hints, each with its English in version 1. The blanks of the two are the same. */
export const FORMER_KEYS: Translations = {
  '{0} has {1}': '{0} is {1}',
  '{0} each have {1}': '{0} are each {1}',
  '{0} must have {1}': '{0} must be {1}',
  '{0} must each have {1}': '{0} must each be {1}',
  '{0} can only have {1}': '{0} can only be {1}',
  '{0} cannot have {1}': '{0} cannot be {1}',
  'but then {0} ({1}), which is a contradiction.': 'but then also {0} ({1}), which cannot be.',
  'but that cannot be, as {0}': 'but that breaks a rule: {0}',
  'that leaves {0}.': 'that means {0}.',
  'the givens need so many cells that only {0} can hold the number {1}.':
    'the givens need so many cells that there is room for just {0} with a {1}.',
  'every tetromino that still fits in {0} lies there': 'every tetromino that still fits in {0} covers it',
  'no tetromino that still fits in {0} reaches there': 'no tetromino that still fits in {0} covers it',
};

/** Lets the translation of a former key serve where the present one has none. */
export function withFormerKeys(translations: Translations = {}): Translations {
  const inherited = Object.entries(FORMER_KEYS).flatMap(([key, former]) =>
    Object.hasOwn(translations, former) ? [[key, translations[former]]] : [],
  );
  return inherited.length > 0 ? { ...Object.fromEntries(inherited), ...translations } : translations;
}
