/** Forks live on many hosts, so a link is known by its parameters. Its start may have been left off. */
export function isPenpa(text: string): boolean {
  const start = /^\S{0,999}?(?:^|[?#&])p=/.exec(text)?.[0];
  return !!start && (/penpa/i.test(start) || /(^|[?#&])m=(edit|solve)\b/.test(text));
}
