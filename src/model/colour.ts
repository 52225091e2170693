/** Red, green and blue, from 0 to 255. */
export function channelsOf(hex: string): number[] {
  return [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

/** Two hexadecimal digits for each channel, without a `#`. */
export function hexDigits(channels: readonly number[]): string {
  return channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('');
}

/** How far from white a colour looks, from 0 to 255. */
export function darknessOf(hex: string): number {
  const [red, green, blue] = channelsOf(hex);
  return 255 - 0.3 * red - 0.59 * green - 0.11 * blue;
}
