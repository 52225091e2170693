import type { Coord, Position } from '../../model/coord.js';
import { UNDECIDED, type Move } from '../../model/marks.js';
import { penAt } from '../../model/puzzle.js';
import { ghostShapes, type Ghost } from '../../scene/ghosts.js';
import type { SceneState } from '../../scene/state.js';
import type { Step, StepPart } from '../../tutor/step.js';
import { positionOf } from './advice.js';
import type { Game } from '../game/game.js';

/** A step that is being shown. */
export interface Showing {
  stage: 'where' | 'why' | 'walkthrough';
  step: Step;
  /** The game as it stands before the step. */
  game: Game;
  /** Which of the step's parts is shown in its place. */
  part?: number;
}

/** `game` holds one undo step for each entry of `made` that is true. */
export type Walkthrough = Showing & { stage: 'walkthrough'; steps: Step[]; made: boolean[] };

export type Lesson =
  | { stage: 'thinking'; elapsed: number; cancel: AbortController }
  | (Showing & { stage: 'where' | 'why' })
  | Walkthrough;

export function shownPart({ step, part }: Showing): StepPart {
  return part === undefined ? step : step.parts[part];
}

function positionsOf({ puzzle }: Game, places: readonly Coord[]): Position[] {
  return [...new Set(places.map((at) => positionOf(puzzle.board, at)))];
}

/** The positions that the lesson is about. */
export function targetsOf(lesson: Showing): Position[] {
  const { moves, observed } = shownPart(lesson);
  return positionsOf(lesson.game, moves.length > 0 ? moves.map(({ at }) => at) : observed);
}

function clash(one: Move, other: Move): boolean {
  if (one.at.layer !== other.at.layer || one.at.row !== other.at.row || one.at.col !== other.at.col) return false;
  return one.type === other.type ? one.type === 'commit' && one.value !== other.value : one.value === other.value;
}

/** All that the parts so far have concluded. One that refutes a supposition takes back what followed from it. */
function movesSoFar({ step, part }: Showing): Move[] {
  if (part === undefined) return step.moves;
  const standing: Move[][] = [];
  for (const { moves } of step.parts.slice(0, part + 1)) {
    const refuted = standing.findIndex((earlier) => earlier.some((one) => moves.some((other) => clash(one, other))));
    standing.splice(refuted < 0 ? standing.length : refuted, Infinity, moves);
  }
  return standing.flat();
}

function ghostsOf(game: Game, moves: readonly Move[]): Ghost[] {
  return moves.flatMap(({ type, at: coord, value }) => {
    const at = positionOf(game.puzzle.board, coord);
    // "At least one line" is drawn as one.
    const isLine = type === 'eliminate' && value === 0 && penAt(game.puzzle, at)?.type === 'lines';
    if (isLine && game.values[at] !== UNDECIDED) return [];
    const ghost = isLine ? { value: 1, isRuledOut: false } : { value, isRuledOut: type === 'eliminate' };
    return game.spanOf(at).map((part) => ({ at: part, ...ghost }));
  });
}

/** A digit that the hint would write takes the place of the cell's pencil marks, as it will once it is written. */
function notesAround(ghosts: readonly Ghost[], { notes }: SceneState): SceneState['notes'] {
  const cleared = new Map(notes);
  for (const { at, isRuledOut } of ghosts) {
    const note = cleared.get(at);
    if (note && !isRuledOut) cleared.set(at, { ...note, corner: undefined, centre: undefined });
  }
  return cleared;
}

/** Lays a lesson over the picture of its game. */
export function withLesson(scene: SceneState, lesson: Showing): SceneState {
  const { stage, step, game } = lesson;
  const shown = shownPart(lesson);
  const [observed, targets] = [positionsOf(game, shown.observed), targetsOf(lesson)];
  const showing = (highlights: SceneState['highlights'], ghosts?: Ghost[]): SceneState => ({
    ...scene,
    notes: notesAround(ghosts ?? [], scene),
    // Where positions have names of their own, the text may use no coordinates.
    coordinates: scene.coordinates || !game.puzzle.nameOf || /r\d+c\d/.test(step.text),
    highlights: { ...scene.highlights, selected: undefined, seen: undefined, ...highlights },
    overlay: ghosts && ((shapesAt) => ghostShapes(game.puzzle, scene.values, ghosts, shapesAt)),
  });
  if (stage === 'where') return showing({ cause: new Set([...observed, ...targets]) });

  const cause = new Set(observed.filter((position) => !targets.includes(position)));
  if (step.kind === 'mistake') return showing({ cause, mistake: new Set(targets) });
  const ghosts = ghostsOf(game, movesSoFar(lesson));
  const isClash = shown !== step && shown.moves.length === 0;
  if (isClash) return showing({ mistake: new Set(targets) }, ghosts);
  // A line or a × is plain enough, and a capsule around each would make them look alike.
  const drawn = new Set(ghosts.filter(({ isRuledOut }) => !isRuledOut).map(({ at }) => at));
  const effect = targets.filter((at) => game.puzzle.board.layerOf(at) === 'cells' || !drawn.has(at));
  return showing({ cause, effect: new Set(effect) }, ghosts);
}
