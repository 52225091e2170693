import ts from 'typescript';
import { puzzleSchema } from '../../src/formats/schema.ts';

/** By file, the types whose members cross the script's border: in the element's API, its events, or stored games. */
const BORDER_TYPES = {
  'model/coord': ['Coord'],
  'model/errors': ['PuzzleError'],
  'model/marks': ['Move'],
  'model/notes': ['Note'],
  // Another copy of the engine may have parsed the puzzle, and a nonogram's clues hold runs.
  'model/puzzle': ['Puzzle', 'Meta'],
  'rules/shared/run-placements': ['Run'],
  'model/referee': ['CheckResult'],
  'player/events': ['PuzzleEventDetails'],
  'player/game/change': ['Tally'],
  'player/game/progress': ['Progress'],
  'player/puzzle-player': ['PuzzlePlayer'],
  'tutor/step': ['Step'],
};

const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules');
const isMember = (node) => ts.isTypeElement(node) || ts.isClassElement(node);

const choicesOf = (type) => (type.isUnion() ? type.types : [type]);

function borderOf(program) {
  return Object.entries(BORDER_TYPES).flatMap(([file, types]) =>
    types.flatMap((type) => {
      const declaration = program.getSourceFile(`src/${file}.ts`)?.statements.find(({ name }) => name?.text === type);
      if (!declaration) throw new Error(`${type} is no longer in src/${file}.ts. Update BORDER_TYPES.`);
      return nodesIn(declaration).filter((node) => isMember(node) && !ts.findAncestor(node, ts.isBlock));
    }),
  );
}

function nodesIn(file) {
  const nodes = [file];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** The names that a node shows to be someone else's, or to be spelt out at run time. */
function fixedNames(node, checker) {
  const typeOf = (part) => checker.getNonNullableType(checker.getTypeAtLocation(part));
  const namesIn = (part) => choicesOf(typeOf(part)).flatMap((type) => type.getProperties().map(({ name }) => name));
  const isForeign = (type, name) => {
    const property = checker.getApparentType(type).getProperty(name);
    if (property) return !property.declarations?.length || !property.declarations.every(isOurs);
    return !!(type.getStringIndexType() || type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
  };
  const unlessOurs = (type, { text }) => (text && choicesOf(type).some((one) => isForeign(one, text)) ? [text] : []);

  if (isMember(node)) return node.name && ts.isStringLiteral(node.name) ? [node.name.text] : [];
  if (ts.isPropertyAccessExpression(node)) return unlessOurs(typeOf(node.expression), node.name);
  if (ts.isObjectBindingPattern(node)) {
    return node.elements.flatMap(({ name, propertyName = name }) => unlessOurs(typeOf(node), propertyName));
  }
  if (ts.isObjectLiteralExpression(node)) {
    const expected = checker.getContextualType(node);
    const names = node.properties.flatMap(({ name, expression }) => (name ? (name.text ?? []) : namesIn(expression)));
    // A table without a type of its own is there to be listed or looked up.
    if (!expected)
      return ts.findAncestor(node, ts.isFunctionLike) || ts.findAncestor(node, ts.isClassLike) ? [] : names;
    return names.flatMap((text) => unlessOurs(expected, { text }));
  }
  // A key that stands in its brackets, as in `json['region']` or `{ ['region']: 1 }`, is left alone just there.
  if (ts.isElementAccessExpression(node) && !ts.isStringLiteral(node.argumentExpression)) {
    return choicesOf(
      checker.getBaseConstraintOfType(typeOf(node.argumentExpression)) ?? typeOf(node.argumentExpression),
    )
      .filter(({ flags }) => !(flags & ts.TypeFlags.NumberLike))
      .flatMap((key) => (key.isStringLiteral() ? key.value : namesIn(node.expression)));
  }
  if (ts.isCallExpression(node) && node.expression.expression?.text === 'Object') {
    const [target, ...sources] = node.arguments;
    if (node.expression.name.text !== 'assign') return namesIn(target);
    return sources.flatMap(namesIn).filter((name) => !typeOf(target).getProperty(name)?.declarations?.every(isOurs));
  }
  const mayBeKey = node.parent?.operatorToken?.kind === ts.SyntaxKind.InKeyword || node.parent?.elements;
  return ts.isStringLiteral(node) && mayBeKey ? [node.text] : [];
}

/**
 * The members of our own types that nothing outside the script can see, and so may be renamed or dropped. A name counts
 * only if the type checker finds all of its uses to be such.
 */
export function internalNames(entry) {
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', { types: [] }, ts.sys);
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const nodes = program.getSourceFiles().filter(isOurs).flatMap(nodesIn);
  const schema = JSON.stringify(puzzleSchema(), (key, value) => (key === 'description' ? undefined : value));
  const fixed = new Set([
    ...schema.match(/\w+(?=":)/g),
    ...borderOf(program).map(({ name }) => name?.text),
    ...nodes.flatMap((node) => fixedNames(node, checker)),
  ]);
  const members = nodes.filter((node) => isMember(node) && node.name && ts.isIdentifier(node.name));
  const optional = new Set(
    members.filter((node) => ts.isTypeElement(node) && node.questionToken).map(({ name }) => name.text),
  );
  const names = members.map(({ name }) => name.text).filter((name) => !fixed.has(name));
  return new Map(names.map((name) => [name, { mayBeAbsent: optional.has(name) }]));
}
