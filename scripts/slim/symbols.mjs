import { keyOf, nodesOf, scopesOf } from './syntax.mjs';

/**
 * A symbol is one variable or property. It has the `nodes` that spell it, the `rivals` that must be spelt differently,
 * and a test of which names it `accepts`. The members of a `family`, which are too many to list as
 * rivals, all differ too. A family maps their names to them.
 */
const newSymbol = (accepts, family) => ({ nodes: new Set(), rivals: new Set(), accepts, family, prefix: '' });

/** Members of classes have names of their own, so that none is taken for an optional property that its object lacks. */
const isForMembers = (name) => /^[a-z][A-Z]?$/.test(name);

const newMember = (prefix = '') => ({ ...newSymbol(isForMembers), isMember: true, prefix });

function setApart(some, others) {
  for (const one of some) {
    for (const other of others.filter((rival) => rival !== one && !(one.family && one.family === rival.family))) {
      one.rivals.add(other);
      other.rivals.add(one);
    }
  }
}

const entryOf = (map, key, make) => map.get(key) ?? map.set(key, make()).get(key);

/** A variable's rivals are the others of its scope, and those from outside that it would hide. */
function variablesOf(program) {
  const { scopes, globalScope, script } = scopesOf(program);
  const taken = new Set(['do', 'if', 'in', ...globalScope.through.map(({ identifier }) => identifier.name)]);
  const isFree = (name) => !taken.has(name);
  const family = new Map();
  // By declaration, as that of a class makes two variables.
  const symbols = new Map();
  const symbolsOf = (variables) => [...new Set(variables)].flatMap((one) => symbols.get(one?.identifiers[0]) ?? []);
  for (const scope of scopes) {
    const { variables, through, upper, variableScope } = scope;
    for (const { identifiers, references } of variables.filter(({ defs }) => defs.length > 0)) {
      const { nodes } = entryOf(symbols, identifiers[0], () =>
        newSymbol(isFree, scope === script ? family : undefined),
      );
      for (const node of [...identifiers, ...references.map(({ identifier }) => identifier)]) nodes.add(node);
    }
    // A `var` rises through the blocks around it, and the block of a catch clause may not hide the error.
    const rising = variableScope.variables.filter(({ defs }) => defs[0]?.parent?.kind === 'var');
    const outer = [...through.map(({ resolved }) => resolved), ...(upper?.type === 'catch' ? upper.variables : [])];
    setApart(symbolsOf(variables), symbolsOf([...variables, ...outer, ...rising]));
  }
  return [...symbols.values()];
}

/**
 * The `internal` properties and the private members. Those that only classes define need differ only within a class.
 * Where nothing is inherited, private members become plain ones, which saves the #.
 */
function propertiesOf(program, internal) {
  const nodes = nodesOf(program);
  const namesIn = (members) => new Set(members.map((member) => keyOf(member)?.name));
  const keys = nodes.flatMap((node) => keyOf(node) ?? []).filter(({ type }) => type === 'Identifier');
  const taken = new Set([
    ...keys.filter(({ name }) => !internal.has(name)).map(({ name }) => name),
    ...nodes.map(({ value }) => value),
  ]);
  const classes = nodes.filter(({ body }) => body?.type === 'ClassBody');
  const inClasses = namesIn(classes.flatMap(({ body }) => body.body));
  const inObjects = namesIn(nodes.flatMap(({ type, properties }) => (type === 'ObjectExpression' ? properties : [])));

  const [symbols, family] = [new Map(), new Map()];
  for (const key of keys.filter(({ name }) => internal.has(name))) {
    const isMember = inClasses.has(key.name) && !inObjects.has(key.name) && !internal.get(key.name).mayBeAbsent;
    const make = () => (isMember ? newMember() : newSymbol((name) => !isForMembers(name) && !taken.has(name), family));
    entryOf(symbols, key.name, make).nodes.add(key);
  }
  const privates = classes.flatMap(({ body, superClass }) => {
    const own = new Map();
    for (const node of nodesOf(body).filter(({ type }) => type === 'PrivateIdentifier')) {
      entryOf(own, node.name, () => newMember(superClass ? '#' : '')).nodes.add(node);
    }
    const shared = body.body.flatMap(({ key }) => (key?.type === 'Identifier' && symbols.get(key.name)) || []);
    setApart([...own.values(), ...shared], [...own.values(), ...shared]);
    return [...own.values()];
  });
  return [...symbols.values(), ...privates];
}

/** All that may be renamed in a script without shorthand properties. */
export const symbolsOf = (program, internal) => [...variablesOf(program), ...propertiesOf(program, internal)];
