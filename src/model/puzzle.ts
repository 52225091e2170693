import type { AnswerKey } from './answer-key.js';
import type { Board } from './board.js';
import type { Constraint } from './constraint.js';
import type { Position, Region } from './coord.js';
import type { Drawing } from './look.js';
import { UNDECIDED, type Values } from './marks.js';
import type { Mechanics } from './mechanics.js';
import { partOf, symbolOf, type Pen } from './pen.js';
import { listOf, t, type Text } from './phrase.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json | undefined };

export interface Meta {
  title?: string;
  author?: string;
  authorUrl?: string;
  copyright?: string;
  license?: string;
  /** Replaces the genre's rules text. */
  rules?: string;
  /** Shown on solving. */
  message?: string;
  /** A call to action, shown in the footer and on solving. */
  action?: { label: string; url: string };
}

/** How a solve is judged: by the rules, against an answer that came with the puzzle, or by only some of its rules. */
export type Verified = 'rules' | 'solution' | 'partial';

/** Cells that stay hidden until correct digits clear them: those in and around each, or else by triggers. */
export interface Fog {
  clearAtStart: Region;
  /** In place of the eight cells around: once all of a trigger's `cells` are correct, it `clears` its own. */
  triggers?: readonly { cells: Region; clears: Region }[];
}

/** The kinds of clue in a puzzle, each with its number: "3 thermometers". */
export interface ClueReport {
  understood: Text[];
  onlyDrawn: Text[];
}

/** A rectangle of the board that can be played without seeing the rest. */
export interface Pane {
  name: Text;
  region: Region;
}

/** What a genre makes of a setter's clues. Everything past this point is blind to the genre. */
export interface Design {
  board: Board;
  constraints: Constraint[];
  /** Constraints that follow from the others. They speed up solving and feed hints, and are never checked. */
  implied?: () => Constraint[];
  /**
   * A lighter design for the solver, where positions have too many values to list. Its `standIn` value stands for all
   * that it leaves out, fewer with each `breadth` from 0. Every real solution maps to one of the sketch.
   */
  sketch?: (breadth: number) => Design & { standIn?: number };
  /** Decorations that carry no rule. */
  drawings?: Drawing[];
  pens: Pen[];
  /** Makes it a puzzle of moves, which has no constraints and no pens. */
  mechanics?: Mechanics;
  /** How the cells are told apart. The default is `lines`. */
  grid?: 'lines' | 'dashes' | 'dots' | 'none';
  /** Whether people leave a 0 blank, as with bulbs, lines and shading. */
  blanksAreZero?: boolean;
  /** The marks and those that follow without thought, such as the crosses in line with a tick. These are judged. */
  autoMarks?: (values: Values) => Values;
  /** Rules text for this very puzzle, where the genre's does not cover it. */
  rules?: string;
  /** The answer, where the puzzle is judged by it or needs it to lift fog. */
  solution?: Values;
  /** Takes the place of constraints, for judging and for hints. */
  answerKey?: AnswerKey;
  /** The default is `rules`. */
  verified?: Verified;
  /** The puzzle has rules that no constraint holds, so the constraints alone cannot prove an answer right. */
  hasUnknownRules?: boolean;
  /** What the solver and the setter must be told, such as that a picture is missing. Each is a whole sentence. */
  caveats?: readonly Text[];
  /** For the setter: which clues are checked, and which are only drawn. */
  clueReport?: () => ClueReport;
  fog?: Fog;
  /** Lets a small screen show the board in parts. */
  panes?: readonly Pane[];
  /** Clues in words, listed beside the board, where the solver can strike them out. */
  clueList?: readonly { text: Text; strikeKey: string }[];
  /** The answer so far as a table beside the board. Its first row is the heading. */
  answerTable?: (values: Values) => string[][];
  /** What is drawn at a position and around it, in words, where no constraint says so. */
  cluesNear?: (position: Position) => Text[];
  /** For a puzzle that releases play on different boards, such as a drawing that one of them knows as a genre. */
  portable?: {
    /** Stored with progress, to say on which board it was made. */
    frame: Json | undefined;
    /** Stored progress as it would be on this board. */
    convert(progress: unknown): unknown;
  };
  /** An earlier release read this puzzle with other digits or cells, so a stored pencil mark may be any digit. */
  isReread?: boolean;
  /** Names a position where `r3c4` would not help. */
  nameOf?: (position: Position) => Text;
  /** Completes "r3c4 is …", where a value means something else at each position. */
  valueNameOf?: (position: Position, value: number) => Text;
}

export interface Puzzle extends Design {
  genre: string;
  /** The genre's name for people. */
  genreTitle: string;
  rows: number;
  cols: number;
  meta: Meta;
  rules: string;
  verified: Verified;
  /** The setter's clues, in the genre's own type. */
  clues: unknown;
  /** Writes them as the `data` of our JSON. */
  codec: { write(clues: unknown): Json | undefined };
  /** The values before the first move: givens, and undecided on the rest of the floor. */
  start: Values;
  /** The progress of a saved game, which only the player reads. */
  progress?: Json;
  /** The drawing that this puzzle was recognised in. That is what is stored, and what gives the id. */
  origin?: Puzzle;
}

export function positionName(puzzle: Design, position: Position): Text {
  return puzzle.nameOf?.(position) ?? puzzle.board.name(position);
}

function pensAt({ board, pens }: Design, position: Position): Pen[] {
  const onCell = board.layerOf(position) === 'cells';
  return pens.filter((pen) => (pen.type !== 'lines') === onCell && !(pen.type === 'digits' && pen.notesOnly));
}

/** The pen that marks a position, or the first of several. */
export function penAt(puzzle: Design, position: Position): Pen | undefined {
  return pensAt(puzzle, position)[0];
}

/** The marks that a position's value stands for, each with its pen. Only pens that share a position make several. */
export function marksIn(puzzle: Design, position: Position, value: number): [Pen, number][] {
  const marks = pensAt(puzzle, position).map((pen): [Pen, number] => [pen, partOf(pen, value)]);
  return marks.filter(([, part]) => part !== UNDECIDED);
}

/** The digits that a cell takes, also as pencil marks. */
export function digitRange({ board, pens }: Design, cell: Position): readonly [lowest: number, highest: number] {
  return pens.find((pen) => pen.type === 'digits')?.range ?? [board.lowest[cell], board.highest[cell]];
}

export function markName(pen: Pen, value: number): Text {
  if (pen.type === 'lines') return pen.names[value] ?? t`${value}`;
  const name = pen.type === 'paint' ? pen.marks.find((mark) => mark.value === value)?.name : pen.names?.[value];
  return name || t`${symbolOf(pen, value)}`;
}

/** Completes "r3c4 is …". */
export function valueName(puzzle: Design, position: Position, value: number): Text {
  if (puzzle.valueNameOf) return puzzle.valueNameOf(position, value);
  const names = marksIn(puzzle, position, value).map((mark) => markName(...mark));
  return names.length > 1 ? listOf(names) : (names[0] ?? t`${value}`);
}
