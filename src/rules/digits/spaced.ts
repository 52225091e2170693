import { defineRule, type Fault } from '../../model/constraint.js';
import { FALSE } from '../../model/network.js';

/** Two positions of the region that hold the same value have at least that many others between them. Argument: `too-near`. */
export const spaced = defineRule({
  check({ region }, values) {
    const faults: Fault[] = [];
    const lastPlaces = new Map<number, number>();
    region.forEach((position, place) => {
      const value = values[position];
      const last = lastPlaces.get(value) ?? -Infinity;
      if (place - last <= value) faults.push({ at: [region[last], position], value });
      lastPlaces.set(value, place);
    });
    return faults;
  },

  post({ region }, network) {
    const highest = Math.max(...region.map((position) => network.board.highest[position]));
    network.argue('too-near');
    for (let value = 1; value <= highest; value++) {
      const places = region.map((position) => network.is(position, value));
      for (let end = Math.min(value + 1, places.length); end <= places.length; end++) {
        const stretch = places.slice(Math.max(0, end - value - 1), end).filter((place) => place !== FALSE);
        if (stretch.length > 1) network.atMostOne(stretch);
      }
    }
  },
});
