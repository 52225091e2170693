/** The pixels that board, controls and hint have to share. */
export interface Room {
  width: number;
  height: number;
}

export interface Needs {
  /** The board's width over its height. */
  aspect: number;
  /** The board is not drawn wider than this. */
  widest: number;
  /** The width of the whole picture, in cells. */
  cells: number;
  hasKeypad: boolean;
  hasClueList: boolean;
  hasPanes: boolean;
}

/** Each is a class in the styles. */
export interface Arrangement {
  /** The controls are beside the board, not below it. */
  beside: boolean;
  /** There is so little height that the header moves aside, and gives way to a hint. */
  tight: boolean;
  /** The board is shown one pane at a time. */
  paned: boolean;
}

// Estimates of what the styles take, in pixels. They only choose between layouts; the styles do the fitting.
const MARGINS = 16;
const ROW = 50;
const SIDE = 300;
const SHORT_HINT = 60;
const TWO_ROWS_FROM = 540;

const TIGHT_BELOW = 560;
/** Controls beside the board bring the rules into view too, which is worth a somewhat smaller board. */
const WORTH_BESIDE = 0.8;
const SMALLEST_CELL = 20;

function stackedWidth({ width, height }: Room, needs: Needs): number {
  const keypadRows = width >= TWO_ROWS_FROM ? 1 : 3;
  const rows = 2 + (needs.hasKeypad ? keypadRows : 0);
  const left = (height - MARGINS - rows * ROW - SHORT_HINT) * (needs.hasClueList ? 0.6 : 1);
  return Math.min(width - MARGINS, needs.widest, left * needs.aspect);
}

function besideWidth({ width, height }: Room, needs: Needs): number {
  const header = height < TIGHT_BELOW ? 0 : ROW;
  return Math.min(width - MARGINS - SIDE, needs.widest, (height - MARGINS - header) * needs.aspect);
}

export function arrange(room: Room, needs: Needs): Arrangement {
  const [stackedBoard, besideBoard] = [stackedWidth(room, needs), besideWidth(room, needs)];
  const beside = besideBoard >= WORTH_BESIDE * stackedBoard && room.width >= 1.6 * SIDE;
  const cell = (beside ? besideBoard : stackedBoard) / needs.cells;
  return { beside, tight: room.height < TIGHT_BELOW, paned: needs.hasPanes && cell < SMALLEST_CELL };
}
