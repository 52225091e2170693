import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Full room`,
    tier: 'trivial',
    picture: `
      r r r  →  # o #`,
    signs: { r: { room: /^2$/ } },
    reason: ({ at }) => t`the room of three cells in a line at ${at('r')} can hold two shaded cells only at its ends.`,
  },
  {
    name: t`Full room`,
    tier: 'trivial',
    picture: `
      r r r r r  →  # o # o #`,
    signs: { r: { room: /^3$/ } },
    reason: ({ at }) =>
      t`the room of five cells in a line at ${at('r')} can hold three shaded cells only in every other cell.`,
  },
  {
    name: t`Full room`,
    tier: 'trivial',
    picture: `
      r r r     # o #
      r r r  →  o # o
      r r r     # o #`,
    signs: { r: { room: /^5$/ } },
    reason: ({ at }) =>
      t`a 3×3 room, like the one at ${at('r', 4)}, can hold five shaded cells only in its corners and its centre.`,
  },
  {
    name: t`Full room at the rim`,
    tier: 'easy',
    picture: `
      . ~ .     . ~ .
      r r r  →  o # o
      r r r     # o #`,
    signs: { r: { room: /^3$/ } },
    reason: ({ at }) =>
      t`the 2×3 room at ${at('r', 1)} needs a zigzag of three, and the other one would cut off its middle cell at the rim.`,
  },
  { name: t`Full room`, rule: 'full-room' },
  {
    name: t`Crowding a room`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart'],
    breaks: 'room full-room',
    objection: ({ place, stages, broken }) =>
      t`shading ${place} would keep ${stages[0].places} unshaded, and then the shaded cells of ${broken} would not fit.`,
  },
  {
    name: t`Crowding a room`,
    tier: 'easy',
    suppose: 0,
    stages: ['room full-room'],
    breaks: 'apart',
    objection: ({ place, stages }) =>
      t`with ${place} unshaded, the shaded cells of ${stages[0].names} would not fit without touching.`,
  },
  {
    name: t`Crowding a room`,
    tier: 'easy',
    suppose: 0,
    stages: [],
    breaks: 'full-room',
    objection: ({ place, broken }) => t`with ${place} unshaded, the shaded cells of ${broken} would not fit.`,
  },
  {
    name: t`Wall across a stretch`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart room', 'view'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`shading ${place} would leave only ${stages[1].places} to stop a run across two borders. Shading that too would cut the unshaded cells in two.`,
  },
  {
    name: t`Room that walls in`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart', 'room full-room view'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`shading ${place} would leave ${stages[1].names} no choice but ${stages[1].places}. Shading that too would cut the unshaded cells in two.`,
  },
  {
    name: t`Room that walls in`,
    tier: 'easy',
    suppose: 0,
    stages: ['room full-room view'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`with ${place} unshaded, ${stages[0].names} would need ${stages[0].places} shaded, and that would cut the unshaded cells in two.`,
  },
  {
    name: t`Way out that is needed`,
    tier: 'easy',
    suppose: 1,
    stages: ['connected apart'],
    breaks: 'room full-room view',
    objection: ({ place, stages, broken }) =>
      t`with ${place} shaded, ${stages[0].places} would have to stay unshaded, which leaves ${broken} too few cells to shade.`,
  },
  {
    name: t`Stretches side by side`,
    tier: 'easy',
    suppose: 1,
    stages: ['apart room', 'view room'],
    breaks: 'apart',
    objection: ({ place, stages }) =>
      t`shading ${place} would leave ${stages[1].names} only ${stages[1].places}, and those touch.`,
  },
  {
    name: t`Staircase of stretches`,
    tier: 'medium',
    suppose: 1,
    stages: ['apart', 'view apart…'],
    breaks: 'connected',
    objection: ({ place }) =>
      t`shading ${place} would force a staircase of shaded cells, each the last that can stop a run across two borders, and cut the unshaded cells in two.`,
  },
  {
    name: t`Zigzag that walls in`,
    tier: 'medium',
    stages: ['apart', 'full-room room apart…'],
    breaks: 'connected',
    objection: ({ place, value }) =>
      t`with ${place} ${value}, a crowded room could only be filled in a zigzag that cuts the unshaded cells in two.`,
  },
  {
    name: t`Zigzag that does not fit`,
    tier: 'medium',
    suppose: 1,
    stages: ['apart', 'full-room room', 'apart'],
    breaks: 'full-room room',
    objection: ({ place, stages, broken }) =>
      t`shading ${place} would force ${stages[1].places} too, and then the other shaded cells of ${broken} would not fit.`,
  },
];
