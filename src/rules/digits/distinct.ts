import { defineRule, type Fault, type Rule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { FALSE } from '../../model/network.js';
import { placesOf, postExactlyOne } from '../counting/cardinality.js';

/** No value repeats in the region. Arguments: `repeat`, and `only-place` where every value must appear. */
export const noRepeats: Rule<object> = {
  kind: 'distinct',

  check({ region }, values) {
    const faults: Fault[] = [];
    for (const value of new Set(region.map((position) => values[position]))) {
      const at = region.filter((position) => values[position] === value);
      if (value !== UNDECIDED && at.length > 1) faults.push({ kind: 'repeat', at, value });
    }
    return faults;
  },

  post({ region }, network) {
    const { board } = network;
    const lowest = Math.min(...region.map((position) => board.lowest[position]));
    const highest = Math.max(...region.map((position) => board.highest[position]));
    const placesOfValues = [];
    for (let value = lowest; value <= highest; value++) {
      const places = placesOf(network, region, value);
      if (places.some((place) => place !== FALSE)) placesOfValues.push(places);
    }
    network.argue('repeat');
    if (placesOfValues.length < region.length) network.atLeastOne([]);
    for (const places of placesOfValues) {
      if (placesOfValues.length === region.length) postExactlyOne(network, places, 'repeat', 'only-place');
      else network.atMostOne(places);
    }
  },
};

export const distinct = defineRule(noRepeats);
