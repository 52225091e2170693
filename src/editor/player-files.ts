import { strToU8, zipSync } from 'fflate';
import { inlinable } from '../formats/inlinable.js';
import { PuzzleError } from '../model/errors.js';
import { CARRIED } from './carried.js';

export const PLAYER_FILES = ['puzzle-player.js', 'embed.html'] as const;

export type PlayerFile = (typeof PLAYER_FILES)[number];

/** The text of one of the files that a site needs. */
export function playerFile(name: PlayerFile): string {
  if (!CARRIED) throw new PuzzleError('unsupported', 'Only the built editor carries the player’s files.');
  const { script, aroundScript } = CARRIED;
  return name === 'embed.html' ? aroundScript.join(inlinable(script)) : script;
}

/** An archive of texts, by their file names. */
export function zipOf(files: Record<string, string>): Blob {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return new Blob([zipSync(Object.fromEntries(entries)) as BlobPart], { type: 'application/zip' });
}
