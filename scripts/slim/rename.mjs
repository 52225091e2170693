import { Snippets, randomNumbers } from './repeats.mjs';
import { symbolsOf } from './symbols.mjs';
import { isFunction, nodesOf, parse, rewrite } from './syntax.mjs';

/** From the commonest in the script, and so the cheapest, to the rarest. */
const LETTERS = [...'etnrsioalcdhupfgmbywvkxjqzABCDEFGHIJKLMNOPQRSTUVWXYZ_$'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** This many of each family get one letter. They take the rarest, and leave the others to local variables. */
const FAVOURITES = 24;

const ROUNDS = 45;
const TRIES_PER_ROUND = 8;
/** How many snippets a change may cost in the first round. It falls to none, as in annealing. */
const FIRST_TOLERANCE = 1;
/** Symbols with more uses take long to try, and seldom gain. */
const MOST_USES = 400;
/** What a letter costs, in snippets, by its character code. */
const LETTER_COSTS = [];
LETTERS.forEach((letter, rank) => (LETTER_COSTS[letter.charCodeAt(0)] = 2 * Math.log2(rank + 4)));

/** The symbols that keep one from taking a name. */
function holdersOf({ rivals, family }, name) {
  const holders = rivals.filter((rival) => rival.name === name);
  return family?.has(name) ? [...holders, family.get(name)] : holders;
}

function giveFirstNames(symbols) {
  const give = (symbol, names) => {
    symbol.name ??= names.find((name) => symbol.accepts(name) && holdersOf(symbol, name).length === 0);
    if (symbol.name) symbol.family?.set(symbol.name, symbol);
  };
  const pairs = PAIRS.filter((pair) => /[a-z]$/.test(pair));
  for (const family of new Set(symbols.flatMap((symbol) => symbol.family ?? []))) {
    const members = symbols.filter((symbol) => symbol.family === family);
    const favourites = members.toSorted((a, b) => b.nodes.size - a.nodes.size).slice(0, FAVOURITES);
    for (const symbol of favourites) give(symbol, LETTERS.toReversed());
    for (const symbol of members) give(symbol, pairs);
  }
  const names = [...LETTERS, ...PAIRS];
  const members = symbols.filter(({ isMember }) => isMember).sort((a, b) => b.nodes.size - a.nodes.size);
  for (const symbol of [...members, ...symbols]) give(symbol, names);
}

/** Tries other names of the same length, and keeps those with which the text repeats itself more. */
function improveNames(text, symbols) {
  const snippets = new Snippets(text);
  const random = randomNumbers();

  /** Returns what the change costs. */
  function respell(symbol, name) {
    let cost = 0;
    for (let index = 0; index < name.length; index++) {
      const [from, to] = [symbol.name.charCodeAt(index), name.charCodeAt(index)];
      for (const at of symbol.places) cost += snippets.set(at + index, to) + LETTER_COSTS[to] - LETTER_COSTS[from];
    }
    symbol.name = name;
    return cost;
  }

  function propose({ name, rivals }) {
    const choices = Math.min(LETTERS.length, name.length > 1 ? Infinity : 14 + rivals.length / 2);
    const [letter, index] = [LETTERS[Math.floor(random() * random() * choices)], Math.floor(random() * name.length)];
    return name.slice(0, index) + letter + name.slice(index + 1);
  }

  /** Those that hold the name get the symbol's old one in exchange. */
  function attempt(symbol, name, tolerance) {
    const old = symbol.name;
    if (name === old || !symbol.accepts(name)) return;
    const holders = holdersOf(symbol, name);
    const canSwap = (holder) =>
      holder.places.length < MOST_USES && holder.accepts(old) && holdersOf(holder, old).every((one) => one === symbol);
    if (holders.length > 3 || !holders.every(canSwap)) return;
    const cost = holders.reduce((sum, holder) => sum + respell(holder, old), respell(symbol, name));
    if (cost < -tolerance * Math.log(random())) {
      for (const one of [symbol, ...holders]) one.family?.delete(one === symbol ? old : name);
      for (const one of [symbol, ...holders]) one.family?.set(one.name, one);
    } else {
      respell(symbol, old);
      for (const holder of holders) respell(holder, name);
    }
  }

  const movable = symbols.filter(({ places }) => places.length < MOST_USES).sort((a, b) => a.places[0] - b.places[0]);
  for (let left = ROUNDS - 1; left >= 0; left--) {
    for (const symbol of movable) {
      for (let tries = 0; tries < TRIES_PER_ROUND; tries++)
        attempt(symbol, propose(symbol), (FIRST_TOLERANCE * left) / ROUNDS);
    }
  }
  return snippets.bytes.toString('latin1');
}

/** The declarations of fields that a constructor goes on to set. They are needed only while the fields are private. */
function bareFields({ body: { body }, superClass }) {
  const steps = nodesOf(body.find(({ kind }) => kind === 'constructor')?.value.body ?? {}, isFunction);
  const set = steps.filter(({ left }) => left?.object?.type === 'ThisExpression').map(({ left }) => left.property.name);
  return body.filter(({ key, value }) => !superClass && value === null && set.includes(key.name));
}

/** Gives the variables, private members and `internal` properties of a `uniform` ASCII script names that gzip well. */
export function renamed(code, internal, searches) {
  const program = parse(code);
  const symbols = symbolsOf(program, internal).map((symbol) =>
    Object.assign(symbol, { rivals: [...symbol.rivals], places: [] }),
  );
  giveFirstNames(symbols);

  const dropped = nodesOf(program).flatMap((node) => (node.body?.type === 'ClassBody' ? bareFields(node) : []));
  const uses = symbols.flatMap((symbol) => [...symbol.nodes].map(({ start, end }) => ({ start, end, symbol })));
  let growth = 0;
  const text = rewrite(code, [...dropped, ...uses], (old, { start, symbol }) => {
    // Without its #, a name must not run into a keyword such as `get`.
    const gap = symbol && !symbol.prefix && /\w/.test(code[start - 1]) ? ' ' : '';
    const spelling = symbol ? gap + symbol.prefix + symbol.name : '';
    symbol?.places.push(start + growth + spelling.length - symbol.name.length);
    growth += spelling.length - old.length;
    return spelling;
  });
  return searches ? improveNames(text, symbols) : text;
}
