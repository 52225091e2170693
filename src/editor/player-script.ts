/** The text of dist/puzzle-player.js. The build puts it here, as a page on `file://` cannot fetch it. */
export const PLAYER_SCRIPT: string | undefined = undefined;
