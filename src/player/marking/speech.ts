import type { Position } from '../../model/coord.js';
import type { Drawing } from '../../model/look.js';
import { UNDECIDED } from '../../model/marks.js';
import { symbolOf } from '../../model/pen.js';
import { listOf, type Text } from '../../model/phrase.js';
import { positionName, valueName } from '../../model/puzzle.js';
import { cellAt } from '../../scene/extent.js';
import type { Game } from '../game/game.js';
import type { Sight } from '../game/sight.js';
import { edgesFrom } from '../input/geometry.js';
import type { Hand } from '../input/hand.js';
import type { Words } from '../messages.js';

const MOST_CONSTRAINTS = 8;

const isDrawn = ({ looks }: Drawing): boolean => !!looks?.some(({ type }) => type !== 'border');

/** Text that is drawn in a cell and belongs to no constraint, such as a `?`. */
function loneLabels({ puzzle }: Game, cell: Position): string[] {
  if (puzzle.cluesNear) return [];
  return (puzzle.drawings ?? [])
    .flatMap(({ looks }) => looks ?? [])
    .flatMap((look) => {
      if (look.type === 'corner-label') return look.cell === cell ? look.text : [];
      return look.type === 'label' && cellAt(puzzle.board, look.at) === cell ? look.text : [];
    });
}

function contentsOf(game: Game, sight: Sight, words: Words, at: Position): Text[] {
  const { puzzle, values } = game;
  const material = puzzle.board.material(at);
  const fogged = sight.fogged.has(at);
  const contents: Text[] = fogged ? [words.get('sayFog')] : loneLabels(game, at);
  if (material === 'wall') contents.push(words.get('sayWall'));
  if (material === 'hole' && puzzle.board.layerOf(at) === 'cells') contents.push(words.get('sayHole'));
  if (material !== 'floor') return contents;
  // A given under fog must sound just like an empty cell there.
  if (values[at] === UNDECIDED || sight.hides(at)) {
    const [typed] = game.noteAt(at).digit ?? [];
    return [...contents, typed === undefined ? words.get('sayBlank') : valueName(puzzle, at, typed)];
  }
  const mark = valueName(puzzle, at, values[at]);
  return [...contents, game.isOpen(at) ? mark : words.get('sayGiven', mark)];
}

/** The cursor's position with its marks and notes, and the lines that meet there. */
export function describeMarks(hand: Hand, sight: Sight, words: Words): string {
  const { game, cursor, lines, selection } = hand;
  const { puzzle } = game;
  const digits = puzzle.pens.find((pen) => pen.type === 'digits');
  const describe = (at: Position): string => {
    const contents = contentsOf(game, sight, words, at).map((content) => words.say(content));
    const name = words.sentence(positionName(puzzle, at));
    return contents.length > 0 ? words.get('sayMark', name, contents.join(', ')) : `${name}.`;
  };
  const { corner, centre = hand.autoCentre?.(cursor), colours } = game.noteAt(cursor);
  const written = (values: readonly number[]): string => values.map((value) => symbolOf(digits, value)).join(', ');
  const edges = edgesFrom(puzzle.board, cursor);
  return [
    describe(cursor),
    corner && words.get('sayCorner', written(corner)),
    centre && words.get('sayCentre', written(centre)),
    colours && words.get('sayColours', colours.join(', ')),
    ...edges.map((edge) => game.noteAt(edge).pen && words.get('sayPen', positionName(puzzle, edge))),
    ...edges.map((edge) => lines && game.isOpen(edge) && game.values[edge] !== UNDECIDED && describe(edge)),
    selection.size > 1 && words.get('saySelected', selection.size),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The clue beside the board that the keyboard is on. */
export function describeClue({ clue, game }: Hand, words: Words): string | undefined {
  if (!clue) return undefined;
  const { text, strikeKey = '' } = clue.labels[clue.index];
  return words.get(game.struck.has(strikeKey) ? 'sayStruckClue' : 'sayClue', clue.index + 1, clue.labels.length, text);
}

/** The cursor's clue and the constraints on it: what a drawn one demands, and the names of the others. */
export function describeConstraints({ game, cursor }: Hand, sight: Sight, words: Words): string {
  const { board, constraints, cluesNear } = game.puzzle;
  if (cluesNear)
    return cluesNear(cursor)
      .map((clue) => words.sentence(clue))
      .join(' ');
  const onCorner = board.layerOf(cursor) === 'corners';
  const places = onCorner ? edgesFrom(board, cursor) : [cursor];
  const own = constraints.filter((constraint) => constraint.about === cursor && sight.knows(constraint));
  const around = places.flatMap((place) => sight.constraintsAt(place)).filter(({ rule }) => rule.kind !== 'given');
  const named = around.filter((constraint) => !isDrawn(constraint) && constraint.about === undefined);
  const aFew = (texts: string[]): string[] => [...new Set(texts)].slice(0, MOST_CONSTRAINTS);
  const names = aFew(named.map(({ wording }) => words.say(wording().name)));
  const demands = aFew([...own, ...around.filter(isDrawn)].map(({ wording }) => words.sentence(wording().demand)));
  return [...demands, ...(names.length > 0 ? [words.get('sayWithin', listOf(names))] : [])].join(' ');
}
