export interface Carried {
  /** The text of dist/puzzle-player.js. */
  script: string;
  /** The text of dist/embed.html, before and after that script. */
  aroundScript: [before: string, after: string];
}

/** The player's files. The build puts them here, as a page on `file://` cannot fetch them. */
export const CARRIED: Carried | undefined = undefined;
