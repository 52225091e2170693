import type { Network } from '../../model/network.js';

/** Wraps a maker of helper variables, so that all rules that ask one network about the same key share them. */
export function oncePerKey<Key, Rest extends unknown[], Made>(
  make: (network: Network, key: Key, ...rest: Rest) => Made,
): typeof make {
  const known = new WeakMap<Network, Map<Key, Made>>();
  return (network, key, ...rest) => {
    const byKey = known.get(network) ?? new Map<Key, Made>();
    const made = byKey.get(key) ?? make(network, key, ...rest);
    known.set(network, byKey.set(key, made));
    return made;
  };
}
