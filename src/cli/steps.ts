import type { Step } from '../tutor/step.js';

/** A step's text, with each part of its argument on a line below. */
export function withParts({ text, parts }: Step, indent: number): string {
  return [text, ...parts.map((part) => `${' '.repeat(indent)}- ${part.text}`)].join('\n');
}
