// Why a link holds, in the genre's words. A step and a chain's link share it.
import type { Use } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import type { Literal } from '../../model/network.js';
import type { Text } from '../../model/phrase.js';
import type { Setting } from '../techniques/family.js';
import { nicknameOf } from '../techniques/patterns/roles.js';
import type { Link } from '../techniques/reasoning/links.js';
import { orBriefly } from './brevity.js';
import type { Words } from './words.js';

/** Reads the board before a link. */
export type MarkAt = Use['markAt'];

/** The genre's own reasons for one very use of a rule. */
export class Reasons {
  readonly #setting: Setting;
  readonly #words: Words;

  constructor(setting: Setting, words: Words) {
    this.#setting = setting;
    this.#words = words;
  }

  /** The sentence of the rule's nickname, if it has one. */
  sentenceFor(link: Link, markAt: MarkAt): Text | undefined {
    const { puzzle, clues, patterns } = this.#setting;
    const { origins, causes, effects } = link;
    const explain = nicknameOf(patterns, origins[0])?.explain;
    if (!explain || effects.length === 0) return undefined;
    return explain({
      ...this.#useOf(link, markAt),
      board: puzzle.board,
      clues,
      constraint: origins[0].constraint,
      before: (position) => this.#words.valuesLeft(position, causes),
      after: (position) => this.#words.valuesLeft(position, [...causes, ...effects]),
    });
  }

  /** The clause of the constraint's `explain`, if it has one. */
  clauseFor(link: Link, markAt: MarkAt): Text | undefined {
    const explain = link.origins[0].constraint?.wording().explain;
    return link.effects.length > 0 ? explain?.(this.#useOf(link, markAt)) : undefined;
  }

  #useOf({ origins, effects, causes }: Link, markAt: MarkAt): Use {
    const { variables } = this.#words;
    const positionsOf = (literals: Literal[]): Position[] => [
      ...new Set(literals.map((literal) => variables.positionOf(literal))),
    ];
    const [argument, ...restsOn] = origins.map((origin) => origin.argument ?? '');
    return {
      argument,
      restsOn,
      at: positionsOf(effects),
      value: variables.valueOf(effects[0]),
      causes: positionsOf(causes),
      markAt,
    };
  }
}

/**
 * The nearest other rule that a link rests on by way of helper variables, if there is one: `any`, or only one with a
 * sentence of its `own` for that. Those further back are true too, but lead the eye away.
 */
export function remindersFor({ origins: [main, ...others] }: Link, which: 'any' | 'own' = 'any'): Text[] {
  for (const { constraint, argument = '' } of others) {
    if (!constraint || constraint.rule === main.constraint?.rule) continue;
    const { reminders, demand } = constraint.wording();
    const reminder = reminders?.[argument] ?? (which === 'any' && demand);
    if (reminder) return [orBriefly(reminder, 'rules')];
  }
  return [];
}
