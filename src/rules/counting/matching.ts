import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { not, type Literal } from '../../model/network.js';

interface MatchingTerms {
  /** Each owner, such as a tree, with the positions of the region that it may take. */
  choices: ReadonlyMap<Position, Region>;
}

/** Some seekers that have fewer choices between them than they are many, if there are any. */
function crowdAmong(seekers: Region, choicesOf: (seeker: Position) => Region): Region | undefined {
  const takenBy = new Map<Position, Position>();
  const partnerOf = new Map<Position, Position>();
  for (const seeker of seekers) {
    // Looks for a free choice, through the seekers that would have to move over.
    const crowd = [seeker];
    const wantedBy = new Map<Position, Position>();
    let free: Position | undefined;
    for (let index = 0; free === undefined; index++) {
      if (index === crowd.length) return crowd;
      for (const choice of choicesOf(crowd[index]).filter((wanted) => !wantedBy.has(wanted))) {
        wantedBy.set(choice, crowd[index]);
        const holder = takenBy.get(choice);
        if (holder === undefined) free = choice;
        else crowd.push(holder);
      }
    }
    while (free !== undefined) {
      const mover = wantedBy.get(free) as Position;
      const vacated = partnerOf.get(mover);
      takenBy.set(free, mover);
      partnerOf.set(mover, free);
      free = vacated;
    }
  }
  return undefined;
}

/**
 * The region's positions that hold 1 pair off with the owners, one to one. How they pair off is no part of the answer.
 * Faults: `too-few` at owners, `too-many` at marks. Arguments: `needs-partner`, `one-partner`.
 */
export const matching = defineRule<MatchingTerms>({
  // If all owners can be served and all marks can be, then one pairing does both.
  check({ region, choices }, values) {
    const ownersOf = new Map<Position, Position[]>(region.map((position) => [position, []]));
    for (const [owner, positions] of choices) for (const position of positions) ownersOf.get(position)?.push(owner);
    const marks = region.filter((position) => values[position] === 1);
    const surplus = crowdAmong(marks, (position) => ownersOf.get(position) ?? []);
    if (surplus) return [{ kind: 'too-many', at: surplus }];
    const stillOpen = (owner: Position): Region =>
      choices.get(owner)?.filter((position) => values[position] !== 0) ?? [];
    const unserved = crowdAmong([...choices.keys()], stillOpen);
    return unserved ? [{ kind: 'too-few', at: unserved }] : [];
  },

  post({ region, choices }, network) {
    const claimsOn = new Map<Position, Literal[]>(region.map((position) => [position, []]));
    for (const positions of choices.values()) {
      const claims = positions.map(() => network.newFlag());
      network.argue('needs-partner');
      network.atLeastOne(claims);
      positions.forEach((position, index) => {
        claimsOn.get(position)?.push(claims[index]);
        network.atLeastOne([not(claims[index]), network.is(position, 1)]);
      });
      network.argue('one-partner');
      network.atMostOne(claims);
    }
    network.argue('one-partner');
    for (const [position, claims] of claimsOn) {
      network.atMostOne(claims);
      network.atLeastOne([network.is(position, 0), ...claims]);
    }
  },
});
