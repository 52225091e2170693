import { gzipSync } from 'node:zlib';
import { partsOf } from './parts.mjs';

const SNIPPET_LENGTH = 6;
/** How far back gzip finds repeats. */
const WINDOW = 32_000;
/** For each first attempt, the distance at which a repeat counts half. */
const HORIZONS = [9000, 12_000, 15_000, 18_000, 21_000, 25_000, 30_000, 36_000];
const SWEEPS = 5;
/** A snippet that this many parts have is always near. */
const COMMON = 60;

/** About how many bits a repeated snippet saves, by its distance. */
const SAVINGS = new Float64Array(WINDOW).map((_, distance) => 2 + Math.log2(WINDOW / (distance + 200)) / 6);
const savingAt = (distance) => (distance < WINDOW ? SAVINGS[distance | 0] : 0);

/** Gives each part the snippets that it shares with others, each with all of its `holders`. */
function findSnippets(parts) {
  const snippets = new Map();
  for (const part of parts) {
    const { text } = part;
    const texts = new Set(Array.from(text.slice(SNIPPET_LENGTH - 1), (_, at) => text.slice(at, at + SNIPPET_LENGTH)));
    part.snippets = [...texts].map((key) => snippets.get(key) ?? snippets.set(key, { holders: [], at: 0 }).get(key));
    for (const { holders } of part.snippets) holders.push(part);
  }
  for (const part of parts) part.snippets = part.snippets.filter(({ holders }) => holders.length > 1);
}

/** Takes next whichever part has the greatest share of its rarer snippets in what has just been said. */
function byFamiliarity(parts, horizon) {
  const [waiting, order] = [[...parts], []];
  let position = 0;
  function familiarity({ snippets }) {
    let [known, all] = [0, 1];
    for (const { holders, at } of snippets) {
      all += 1 / holders.length;
      if (position - at < WINDOW) known += 1 / holders.length / (1 + (position - at) / horizon);
    }
    return known / (all + 1);
  }
  for (const snippet of parts.flatMap(({ snippets }) => snippets)) snippet.at = -WINDOW;
  while (waiting.length > 0) {
    const scores = waiting.map(familiarity);
    const [next] = waiting.splice(scores.indexOf(Math.max(...scores)), 1);
    order.push(next);
    position += next.text.length;
    for (const snippet of next.snippets) snippet.at = position;
  }
  return order;
}

/** Brings forward whatever a part needs. */
function runnable(parts, placed = new Set()) {
  for (const part of parts) {
    if (!placed.has(part)) runnable(part.needs, placed);
    placed.add(part);
  }
  return [...placed];
}

/** Moves a part to where its snippets save the most, after all that it needs and before all that need it. */
function relocate(part, order) {
  order.splice(order.indexOf(part), 1);
  const gaps = [0];
  for (const other of order) {
    other.at = gaps.at(-1) + other.text.length / 2;
    gaps.push(gaps.at(-1) + other.text.length);
  }
  const first = order.findLastIndex((other) => part.needs.includes(other)) + 1;
  const places = gaps.slice(first, order.findIndex(({ needs }) => needs.includes(part)) + 1 || undefined);
  const savings = new Float64Array(places.length);
  const half = part.text.length / 2;
  for (const { holders } of part.snippets.filter((snippet) => snippet.holders.length < COMMON)) {
    const others = [-1e9, ...holders.filter((one) => one !== part).map(({ at }) => at), 1e9].sort((a, b) => a - b);
    for (let index = 0, next = 1; index < places.length; index++) {
      while (others[next] < places[index]) next++;
      const before = places[index] - others[next - 1];
      const after = others[next] - places[index];
      savings[index] += savingAt(before + half) + savingAt(after + half) - savingAt(before + after);
    }
  }
  order.splice(first + savings.indexOf(Math.max(...savings)), 0, part);
}

/** Neighbouring variables share one keyword. */
function textOf(order) {
  const texts = order.map(({ kind, node, text }, index) => {
    if (!kind) return node.type.endsWith('Declaration') ? text : `${text};`;
    return (order[index - 1]?.kind === kind ? '' : `${kind} `) + text + (order[index + 1]?.kind === kind ? ',' : ';');
  });
  return texts.join('');
}

function smallest(orders) {
  const sizes = orders.map((order) => gzipSync(textOf(order), { level: 9 }).length);
  return orders[sizes.indexOf(Math.min(...sizes))];
}

/** Lays a minified script out so that like stands near like. Its last statement, which starts it all, stays last. */
export function inOrderOfLikeness(code, searches) {
  const { parts, head, tail } = partsOf(code);
  if (!searches) return head + textOf(runnable(parts)) + tail;
  const start = parts.pop();
  findSnippets(parts);
  const orders = [smallest(HORIZONS.map((horizon) => runnable(byFamiliarity(parts, horizon))))];
  while (orders.length <= SWEEPS) {
    const order = [...orders.at(-1)];
    for (const part of parts) relocate(part, order);
    orders.push(order);
  }
  return head + textOf([...smallest(orders), start]) + tail;
}
