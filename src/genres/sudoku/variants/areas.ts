import { flag, integer, optional } from '../../../codecs/fields.js';
import { t } from '../../../model/phrase.js';
import { sum } from '../../../rules/sum.js';
import { house } from '../../shared/houses.js';
import type { Variant } from './variant.js';

export const total = optional(integer(0, 99_999));

const cage: Variant = {
  title: t`cage`,
  picks: 'cells',
  fields: { value: total, repeats: optional(flag) },
  demand: (it, value, clue) =>
    clue?.repeats
      ? t`the digits in ${it} add up to ${value}, and may repeat.`
      : t`the digits in ${it} add up to ${value}, and do not repeat.`,
  looks: ({ clue }) => [{ type: 'cage', label: clue.value?.toString() }],
  constraints({ clue: { value, repeats }, region, name, on }) {
    if (value !== undefined) return [sum({ ...on(region), total: value, distinct: !repeats })];
    return repeats ? [] : [house({ region, name })];
  },
};

export const AREAS = { cage };
