import { listOf, t, type Text } from '../../model/phrase.js';
import { TETROMINOES } from '../../rules/shapes/tetromino-shape.js';
import type { Pattern } from '../../tutor/pattern.js';

/** What an argument had to avoid: "a 2×2 block or two T tetrominoes side by side". */
function faultsOf(reasons: ReadonlySet<string>): Text {
  const shapes = [...TETROMINOES].filter((shape) => reasons.has(`both-${shape}`));
  const faults: Text[] = reasons.has('block') ? [t`a 2×2 block`] : [];
  if (shapes.length > 0)
    faults.push(
      t`${listOf(
        shapes.map((shape) => t`two ${shape}`),
        'or',
      )} tetrominoes side by side`,
    );
  return faults.length > 0 ? listOf(faults, 'or') : t`a shape that no tetromino fits`;
}

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Avoiding a 2×2`,
    tier: 'easy',
    suppose: 1,
    stages: ['block'],
    breaks: 'room',
    most: 5,
    objection: ({ place, broken }) =>
      t`with ${place} shaded, every tetromino that fits in ${broken} would complete a 2×2 block.`,
  },
  {
    name: t`Avoiding a 2×2`,
    tier: 'easy',
    stages: ['room'],
    breaks: 'block',
    most: 2,
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, every tetromino that is left for ${stages[0].names} would complete ${broken}.`,
  },
  {
    name: t`Twins would touch`,
    tier: 'easy',
    stages: [],
    breaks: 'room unlike',
    most: 5,
    objection: ({ place, value, reasons }) =>
      t`with ${place} ${value}, every choice that is left would make ${faultsOf(reasons)}.`,
  },
  {
    name: t`Twins or a 2×2`,
    tier: 'medium',
    stages: ['room unlike'],
    breaks: 'block',
    most: 7,
    objection: ({ place, value, reasons }) =>
      t`with ${place} ${value}, every choice that is left would make ${faultsOf(reasons)}.`,
  },
  {
    name: t`Twins or a 2×2`,
    tier: 'medium',
    stages: ['room', 'block'],
    breaks: 'room unlike',
    most: 8,
    objection: ({ place, value, reasons }) =>
      t`with ${place} ${value}, every choice that is left would make ${faultsOf(reasons)}.`,
  },
  {
    name: t`Twins or a 2×2`,
    tier: 'medium',
    suppose: 1,
    stages: ['block'],
    breaks: 'room unlike',
    most: 7,
    objection: ({ place, reasons }) =>
      t`with ${place} shaded, every choice that is left would make ${faultsOf(reasons)}.`,
  },
  {
    name: t`Link too long for a room`,
    tier: 'easy',
    suppose: 0,
    stages: ['connected…'],
    breaks: 'room',
    most: 2,
    objection: ({ place, stages, broken }) =>
      t`with ${place} unshaded, the shaded cells could only connect through ${stages[0].places}, and no tetromino of ${broken} fits that.`,
  },
  {
    name: t`Tetromino cut off`,
    tier: 'easy',
    stages: ['room'],
    breaks: 'connected',
    most: 2,
    objection: ({ place, value, stages }) =>
      t`with ${place} ${value}, no tetromino that is left for ${stages[0].names} would let all shaded cells connect.`,
  },
  {
    name: t`Tetromino cut off`,
    tier: 'medium',
    stages: ['room unlike block…'],
    breaks: 'connected',
    most: 7,
    objection: ({ place, value, reasons }) =>
      t`with ${place} ${value}, every way to connect the shaded cells would make ${faultsOf(reasons)}.`,
  },
];
