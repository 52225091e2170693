import type { Position } from '../../model/coord.js';
import { counted, t, type Text } from '../../model/phrase.js';
import type { Step } from '../../tutor/step.js';
import type { Outlook } from './advisor.js';
import { cellsOf } from './places.js';
import type { MoveSession } from './session.js';

/** A hint on screen. */
export interface MoveHint {
  step: Step;
  /** The piece to move, and where it goes. */
  from: Position[];
  to: Position[];
  apply(): void;
}

function stepOf({ host: { words }, puzzle }: MoveSession, text: Text, cells: Position[], isMistake = false): Step {
  return {
    kind: isMistake ? 'mistake' : 'deduction',
    technique: isMistake ? 'take-back' : 'next-move',
    name: words.sentence(isMistake ? t`take back` : t`next move`),
    tier: 'trivial',
    text: words.sentence(text),
    observed: cells.map((cell) => puzzle.board.coord(cell)),
    moves: [],
    parts: [],
  };
}

/** Undefined where the planner has found no position to go on from. */
export function hintFrom(session: MoveSession, { moves: plan, kept, isProved }: Outlook): MoveHint | undefined {
  const { mechanics, game } = session;
  const { placement } = game;
  if (plan) {
    const { text, moves, piece } = mechanics.advice(placement, plan);
    const after = moves.reduce((now, move) => mechanics.apply(now, move) ?? now, placement);
    const [from, to] = [placement, after].map((each) => cellsOf(mechanics, each, piece));
    return { step: stepOf(session, text, [...from, ...to]), from, to, apply: () => game.play(moves) };
  }
  if (kept === undefined) return undefined;
  const amount = counted(game.moves - kept, t`move`, t`moves`);
  const text = isProved
    ? t`it cannot be solved from here. Undo ${amount}.`
    : t`no way on was found from here. Undo ${amount}, and there is one.`;
  return { step: stepOf(session, text, [], true), from: [], to: [], apply: () => game.cutTo(kept) };
}
