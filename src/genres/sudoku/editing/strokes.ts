import { inReadingOrder } from '../../../codecs/cells.js';
import { hasCell, isInside, isSameCell, type Cell, type Size } from '../../../editor/slots.js';
import type { Spot } from '../../../editor/tools/tool.js';
import { clamp } from '../../../scene/extent.js';
import type { SudokuClues } from '../data.js';
import { VARIANTS } from '../variants/index.js';
import { DIAGONALS, type Clue, type Picks } from '../variants/variant.js';

type Direction = keyof typeof DIAGONALS;

/** What a stroke with one type of constraint starts from. */
interface Setting {
  type: string;
  size: Size;
  clues: Clue[];
  path: readonly Spot[];
  /** The cells of the path, each once. */
  cells: Cell[];
}

export const constraintsOf = (clues: object): Clue[] => (clues as SudokuClues).constraints ?? [];

export const cellsOfClue = ({ cells = [], pill = [], copy = [] }: Clue): Cell[] => [...cells, ...pill, ...copy];

function aroundCorner([rows, cols]: Size, { point: [x, y] }: Spot): Cell[] {
  const [row, col] = [clamp(Math.round(y), 1, rows - 1), clamp(Math.round(x), 1, cols - 1)];
  return [row - 1, row].flatMap((top) => [col - 1, col].map((left): Cell => [top, left]));
}

/** The latest clue of a type at a spot. */
export function clueAtSpot(clues: readonly Clue[], type: string, size: Size, at: Spot): Clue | undefined {
  const wanted = VARIANTS[type].picks === 'corner' ? aroundCorner(size, at) : [at.cell];
  return clues.findLast((clue) => clue.type === type && wanted.every((cell) => hasCell(cellsOfClue(clue), cell)));
}

function newClue(type: string, cells: Cell[]): Clue {
  const { colour, fields } = VARIANTS[type];
  return { type, cells, colour, digits: fields?.digits && [] };
}

export function withoutCells(clues: readonly Clue[], type: string, cells: readonly Cell[]): Clue[] {
  return clues.flatMap((clue) => {
    if (clue.type !== type) return clue;
    const left = clue.cells?.filter((cell) => !hasCell(cells, cell)) ?? [];
    return left.length > 0 ? { ...clue, cells: left } : [];
  });
}

function markCells({ type, size, clues, path, cells }: Setting): Clue[] {
  const cleared = withoutCells(clues, type, cells);
  if (!clueAtSpot(clues, type, size, path[0])) return [...cleared, ...cells.map((cell) => newClue(type, [cell]))];
  // A click picks a clue that has more to it, so that it can be typed into.
  return VARIANTS[type].fields && cells.length === 1 ? clues : cleared;
}

function drawLine({ type, clues, path }: Setting): Clue[] {
  const line: Cell[] = [];
  for (const { cell } of path) {
    if (line.length > 1 && isSameCell(line[line.length - 2], cell)) line.pop();
    else line.push(cell);
  }
  return line.length > 1 ? [...clues, newClue(type, line)] : clues;
}

/** A drag that starts in an area of the type extends it. It takes its cells from the others. */
function drawArea({ type, size, clues, path, cells }: Setting): Clue[] {
  const old = clueAtSpot(clues, type, size, path[0]);
  const added = cells.filter((cell) => !hasCell(old?.cells, cell));
  if (added.length === 0) return clues;
  const others = clues.filter((clue) => clue !== old);
  const area = old ? { ...old, cells: [...(old.cells ?? []), ...added] } : newClue(type, cells);
  return [...withoutCells(others, type, added), area];
}

/** A new shape gets its twin on the far side of the board. A drag that starts on a twin moves it. */
function drawTwins({ type, size, clues, path, cells }: Setting): Clue[] {
  const shifted = (shape: Cell[], [down, right]: number[]): Cell[] => shape.map(([y, x]) => [y + down, x + right]);
  const old = clueAtSpot(clues, type, size, path[0]);
  if (!old) {
    const across = size.map((side, axis) => {
      const places = cells.map((cell) => cell[axis]);
      return side - 1 - Math.min(...places) - Math.max(...places);
    });
    return [...clues, { ...newClue(type, cells), copy: shifted(cells, across) }];
  }
  const part = hasCell(old.copy, cells[0]) ? 'copy' : 'cells';
  const step = path[path.length - 1].cell.map((place, axis) => place - cells[0][axis]);
  const moved = shifted(old[part] ?? [], step);
  if (!step.some(Boolean) || !moved.every((cell) => isInside(size, cell))) return clues;
  return clues.with(clues.indexOf(old), { ...old, [part]: moved });
}

/** On the edge that a drag crosses first, or the one nearest to a click. An edge holds one mark. */
function markEdge({ type, size, clues, path: [{ point }], cells }: Setting): Clue[] {
  const [row, col] = cells[0];
  const [right, down] = [point[0] - col - 0.5, point[1] - row - 0.5];
  const nearest: Cell =
    Math.abs(down) > Math.abs(right) ? [row + Math.sign(down), col] : [row, col + (right < 0 ? -1 : 1)];
  const pair = [cells[1] ?? nearest, cells[0]].sort(inReadingOrder);
  if (!pair.every((cell) => isInside(size, cell))) return clues;
  const old = clues.find(
    (clue) => VARIANTS[clue.type].picks === 'neighbours' && pair.every((cell) => hasCell(clue.cells, cell)),
  );
  const others = clues.filter((clue) => clue !== old);
  return old?.type === type ? others : [...others, newClue(type, pair)];
}

function markCorner({ type, size, clues, path: [at] }: Setting): Clue[] {
  return clueAtSpot(clues, type, size, at) ? clues : [...clues, newClue(type, aroundCorner(size, at))];
}

/** A further click turns a clue that points along a diagonal. */
function markOutside({ type, size, clues, path, cells: [cell] }: Setting): Clue[] {
  if (isInside(size, cell)) return clues;
  const old = clueAtSpot(clues, type, size, path[0]);
  const others = clues.filter((clue) => VARIANTS[clue.type].picks !== 'outside' || !hasCell(clue.cells, cell));
  if (!VARIANTS[type].fields?.direction) return old ? clues : [...others, newClue(type, [cell])];
  const ways = (Object.keys(DIAGONALS) as Direction[]).filter((way) =>
    isInside(size, [cell[0] + DIAGONALS[way][0], cell[1] + DIAGONALS[way][1]]),
  );
  const direction = ways[(ways.indexOf(old?.direction as Direction) + 1) % ways.length];
  return [...others, { ...(old ?? newClue(type, [cell])), direction }];
}

/** For each way of picking cells: what a stroke does, and how to tell the setter. */
export const STROKES: Record<Exclude<Picks, 'grid'>, [stroke: (setting: Setting) => Clue[], help: string]> = {
  cell: [markCells, 'Click or drag over cells.'],
  line: [drawLine, 'Drag along the line from its start. It may go diagonally.'],
  cells: [drawArea, 'Drag through its cells. Start inside one to extend it.'],
  shape: [drawTwins, 'Drag through its cells, then drag its twin into place.'],
  neighbours: [markEdge, 'Click between two cells. Click again to remove.'],
  corner: [markCorner, 'Click where four cells meet.'],
  outside: [markOutside, 'Click just outside the grid.'],
};
