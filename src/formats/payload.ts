/** The start of all compressed JSON, as a pattern. */
export const PACKED = '(?=\\s*N\\s*4)';

/** What follows a prefix such as `scl`, at the start of the text or of a part of an address. */
export function after(prefix: string, text: string): string | undefined {
  const found = new RegExp(`^(?:\\S*?[/=?&])?(?:${prefix})`).exec(text);
  return found ? text.slice(found[0].length) : undefined;
}
