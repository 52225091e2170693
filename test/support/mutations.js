import { createHash } from 'node:crypto';

/** Returns a function that picks a whole number below its argument, in an order fixed by the seed. */
export function seededChooser(seed) {
  let state = createHash('sha256').update(seed).digest().readUInt32LE() | 1;
  return (count) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % count;
  };
}

const pick = (items, choose) => items[choose(items.length)];

const KEYS = ['__proto__', 'constructor', 'prototype', 'toString', 'length'];
const NUMBERS = [0, -1, 1, 2, 5, 17, 26, 0.5, 201, 40000, 2 ** 31, 1e21, 1e308];
const WORDS = [
  ...KEYS,
  ...NUMBERS.map(String),
  ...'-.?x_,;/%+&"\\\n\t\0[{#',
  '',
  '🧩',
  '\ud800',
  'r0c0',
  'R1C1',
  'r99c1',
];
const ODD_VALUES = [null, true, false, [], {}, [[]], [null], { toString: 1, valueOf: 1 }, ...NUMBERS, ...WORDS];

/** One to three edits of characters, words or lines. */
export function mutateText(text, choose) {
  const parts = text.split(pick([/(?:)/, /\b/, /\b/, /(?<=\n)/], choose));
  for (let edits = 1 + Math.floor(choose(5) / 2); edits > 0; edits--) {
    const at = choose(parts.length + 1);
    const edit = [
      () => parts.splice(at, 1),
      () => parts.splice(at, 1, pick(WORDS, choose)),
      () => parts.splice(at, 0, pick(WORDS, choose)),
      () => parts.splice(at, 1, pick([...parts, ''], choose)),
      () => parts.splice(at, 1, pick([...parts, ''], choose)),
      () => parts.splice(at, 1, (parts[at] ?? '').repeat(pick([2, 3, 70], choose))),
      () => parts.splice(at),
    ];
    pick(edit, choose)();
  }
  return parts.join('');
}

/** A copy with one value, at any depth, removed, repeated, swapped for a neighbour's or replaced. */
export function mutateJson(json, choose, depth = 0) {
  if (typeof json === 'string' && choose(4) > 0) return mutateText(json, choose);
  const entries = typeof json === 'object' && json !== null ? Object.entries(json) : [];
  if (entries.length === 0 || (depth > 1 && choose(8) === 0)) return pick(ODD_VALUES, choose);
  // Of two picks the larger wins, so that most changes reach the clues.
  const [at] = [choose(entries.length), choose(entries.length)].sort(
    (a, b) => JSON.stringify(entries[b]).length - JSON.stringify(entries[a]).length,
  );
  const [key, value] = entries[at];
  const edits = [
    () => entries.splice(at, 1),
    () => entries.push([pick(KEYS, choose), pick([value, { polluted: true }], choose)]),
    () => (entries[at] = [key, pick(entries, choose)[1]]),
  ];
  if (choose(8) === 0) pick(edits, choose)();
  else entries[at] = [key, mutateJson(value, choose, depth + 1)];
  return Array.isArray(json) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
