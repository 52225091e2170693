import { channelsOf, hexDigits } from '../model/colour.js';
import type { Colour, Ink } from '../model/look.js';

export type Theme = 'light' | 'dark';

type SceneInk = 'shade' | 'fog' | 'glow' | 'black-rim' | 'accent' | 'conflict' | 'cause' | 'effect';

export type Paint = Colour | SceneInk;

export const FONT = "Inter, 'Segoe UI', Roboto, 'Helvetica Neue', 'Noto Sans', Arial, sans-serif";

export const INKS: Record<Ink | SceneInk, readonly [light: string, dark: string]> = {
  paper: ['#ffffff', '#191c22'],
  ink: ['#1c2027', '#e6e9ee'],
  muted: ['#646c78', '#9ba4b2'],
  faint: ['#d2d6dc', '#444b57'],
  grid: ['#adb3bd', '#4b525f'],
  entry: ['#1b5fce', '#82b4ff'],
  wall: ['#23272f', '#5d687b'],
  'on-wall': ['#ffffff', '#f6f8fb'],
  shade: ['#566277', '#8e9bb1'],
  black: ['#1c2027', '#050608'],
  'black-rim': ['#1c2027', '#a0a9b8'],
  white: ['#ffffff', '#eef1f5'],
  light: ['#fff1b0', '#62531f'],
  green: ['#2c8a50', '#56bd7e'],
  glow: ['#ffd23e', '#f5c431'],
  fog: ['#c8cdd6', '#363c48'],
  accent: ['#2b72e8', '#6ba6ff'],
  conflict: ['#cf2431', '#ff7f7f'],
  cause: ['#b86e00', '#f2b84b'],
  effect: ['#128550', '#4fd394'],
};

/** The solver's highlight colours 1 to 9. They are laid on half transparent, so they suit either theme. */
export const NOTE_COLOURS = [
  '#b4b9c2',
  '#5d6470',
  '#8a5a2b',
  '#6fd044',
  '#d35be6',
  '#ff9430',
  '#f2484e',
  '#fadb2f',
  '#35a9f5',
] as const;

export function isInk(paint: Paint): paint is Ink | SceneInk {
  return Object.hasOwn(INKS, paint);
}

/** Red, green and blue from 0 to 1. */
export const sharesOf = (hex: string): number[] => channelsOf(hex).map((channel) => channel / 255);

/**
 * A setter's colour for dark paper. It keeps its hue and turns its lightness over, so a white mask still hides, black
 * text still reads and a pastel is still a tint.
 */
export function forDarkPaper(hex: string): string {
  const channels = sharesOf(hex);
  const [high, low] = [Math.max(...channels), Math.min(...channels)];
  const [paper, ink] = [channelsOf(INKS.paper[1]), channelsOf(INKS.ink[1])];
  // Pure blue and red are too dark to read on dark paper, so the less green a colour has, the more white it gets.
  const lift = 0.3 * (high - low) * (1 - channels[1]);
  const mixed = channels.map((channel, index) => {
    const turned = Math.max(0, channel + 1 - high - low) ** 0.85;
    return paper[index] + (turned + (1 - turned) * lift) * (ink[index] - paper[index]);
  });
  return `#${hexDigits(mixed)}${hex.slice(7)}`;
}

export function colourIn(theme: Theme, paint: Paint, exact = false): string {
  if (isInk(paint)) return INKS[paint][theme === 'light' ? 0 : 1];
  return theme === 'light' || exact ? paint : forDarkPaper(paint);
}
