/** A script that can stand inside a `<script>` element. The escapes mean the same in strings and regular expressions. */
export function inlinable(script: string): string {
  // The source map does not come along.
  return script
    .replace(/^\/\/# sourceMappingURL=.*\n?/m, '')
    .replace(/<\/(script)/gi, '<\\/$1')
    .replaceAll('<!--', '<!\\x2d-');
}
