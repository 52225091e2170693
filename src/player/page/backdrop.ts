import { ancestorsOf, windowOf } from './ancestors.js';

/** Red, green, blue and opacity from 0 to 1. `probe` turns any colour space into sRGB. */
function channelsOf(colour: string, probe: HTMLElement): number[] {
  const isPlain = colour.startsWith('rgb');
  if (!isPlain) probe.style.outlineColor = `color-mix(in srgb, ${colour}, ${colour})`;
  const written = isPlain ? colour : getComputedStyle(probe).outlineColor;
  const [red, green, blue, opacity = 1] = written.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [0, 0, 0, 0];
  return [...[red, green, blue].map((channel) => (isPlain ? channel / 255 : channel)), opacity];
}

const isDark = ([red, green, blue]: number[]): boolean => 0.3 * red + 0.59 * green + 0.11 * blue < 0.5;

/** Goes by the nearest background. Where that is a picture, or there is none, light text gives a dark page away. */
export function isOnDark(element: Element, probe: HTMLElement): boolean {
  for (const ancestor of ancestorsOf(element)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(ancestor);
    if (backgroundImage !== 'none') break;
    const channels = channelsOf(backgroundColor, probe);
    if (channels[3] >= 0.5) return isDark(channels);
  }
  const { color } = getComputedStyle(element);
  return color !== '' && !isDark(channelsOf(color, probe));
}

/** Calls back when the page may have switched its theme, by an attribute around the element or with the system. */
export function watchBackdrop(element: Element, changed: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(changed);
  for (const ancestor of ancestorsOf(element)) observer.observe(ancestor, { attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());
  const page = windowOf(element);
  page.matchMedia('(prefers-color-scheme: dark)').addEventListener('change', changed, { signal });
  page.addEventListener('transitionend', (event) => event.propertyName.endsWith('color') && changed(), { signal });
}
