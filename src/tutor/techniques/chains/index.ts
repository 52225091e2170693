import { not } from '../../../model/network.js';
import { t } from '../../../model/phrase.js';
import type { Task } from '../../../solver/work.js';
import type { Finding } from '../deduction.js';
import type { Context, Finders, Techniques } from '../family.js';
import { areaOf } from '../reasoning/links.js';
import { gainsOf, type Chain } from './chain.js';
import { Chains } from './search.js';

export const CHAIN_TECHNIQUES = {
  'one-step-chain': { name: t`One step ahead`, tier: 'easy', score: 9 },
  'short-chain': { name: t`Short chain`, tier: 'medium', score: 20 },
  chain: { name: t`Chain`, tier: 'hard', score: 200 },
  'long-chain': { name: t`Long chain`, tier: 'extreme', score: 400 },
  'nested-chain': { name: t`Nested chain`, tier: 'extreme', score: 800 },
} satisfies Techniques;

/** What a chain that has just been found shows. */
export function findingOf(chain: Chain, { puzzle, reasoner, chainTeller }: Context): Finding {
  const time = reasoner.trail.length;
  const path = gainsOf(chain).map((literal) => reasoner.variables.positionOf(literal));
  return {
    effects: [not(chain.supposed)],
    causes: chain.causes,
    chain,
    area: [...path, ...areaOf(chain.clash, reasoner, puzzle.board)],
    tell: () => chainTeller.summary(chain, time),
    parts: () => chainTeller.parts(chain, time),
  };
}

export function chainFinders(context: Context): Finders<typeof CHAIN_TECHNIQUES> {
  const { puzzle, reasoner, positions, solution } = context;
  const chains = new Chains(reasoner, puzzle.board, positions, solution);
  function* foundBy(search: Task<Chain | undefined>): Task<Finding | undefined> {
    const chain = yield* search;
    return chain && findingOf(chain, context);
  }
  return {
    'one-step-chain': (rank) => foundBy(chains.find(rank, 2)),
    'short-chain': (rank) => foundBy(chains.find(rank, 6)),
    chain: (rank) => foundBy(chains.find(rank, 20)),
    'long-chain': (rank) => foundBy(chains.find(rank, Infinity)),
    'nested-chain': (rank) => foundBy(chains.findNested(rank)),
  };
}
