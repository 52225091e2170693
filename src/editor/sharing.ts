import { writePack, type Pack } from '../formats/pack.js';
import { serialize, writeGridText } from '../formats/serialize.js';
import { embedAddress, iframeSnippet, scriptSnippet, type PlayerOptions } from '../formats/snippets.js';
import type { Shared, SnippetOptions } from '../formats/snippets.js';
import type { PuzzleError } from '../model/errors.js';
import type { Puzzle } from '../model/puzzle.js';
import { attempt } from './draft.js';
import type { PlayerFile } from './player-files.js';

export interface Form<Subject = Shared> {
  title: string;
  note: (subject: Subject) => string;
  write: (subject: Subject, options: SnippetOptions) => string;
  extension?: string;
}

/** The forms that name one of the player's files, and take its options. */
export const EMBEDS = {
  script: {
    title: 'Script snippet',
    note: () => 'Paste it into your page. It holds all that is to be played.',
    write: scriptSnippet,
    needs: 'puzzle-player.js',
  },
  iframe: {
    title: 'Iframe snippet',
    note: () => 'For sites that allow no scripts of your own.',
    write: iframeSnippet,
    needs: 'embed.html',
  },
  link: {
    title: 'Link',
    note: () => 'It opens on a page of its own.',
    write: embedAddress,
    needs: 'embed.html',
  },
} satisfies Record<string, Form & { needs: PlayerFile }>;

export const EXPORTS = {
  compact: {
    title: 'Compact string',
    note: () => 'The value of the puzzle attribute.',
    write: (puzzle) => serialize(puzzle),
  },
  json: {
    title: 'JSON',
    note: () => 'The form to keep, and to open here again.',
    write: (puzzle) => serialize(puzzle, { format: 'json' }),
    extension: 'json',
  },
  text: {
    title: 'Grid text',
    note: (puzzle) => `It is read with the genre “${writeGridText(puzzle).genre}”, and holds no title or author.`,
    write: (puzzle) => serialize(puzzle, { format: 'text' }),
    extension: 'txt',
  },
  puzzlink: {
    title: 'puzz.link',
    note: () => 'It holds no title or author.',
    write: (puzzle) => serialize(puzzle, { format: 'puzzlink' }),
  },
  fpuzzles: {
    title: 'f-puzzles',
    note: () => 'SudokuPad opens it too.',
    write: (puzzle) => serialize(puzzle, { format: 'fpuzzles' }),
  },
  non: {
    title: '.non file',
    note: () => 'The usual file for nonograms.',
    write: (puzzle) => serialize(puzzle, { format: 'non' }),
    extension: 'non',
  },
} satisfies Record<string, Form<Puzzle>>;

export const PACK_EXPORTS = {
  compact: {
    title: 'Compact string',
    note: () => 'The value of the pack attribute.',
    write: (pack) => writePack(pack),
  },
  json: { ...EXPORTS.json, write: (pack) => writePack(pack, 'json') },
} satisfies Record<string, Form<Pack>>;

export type EmbedName = keyof typeof EMBEDS;
export type ExportName = keyof typeof EXPORTS;
export type Destination = 'file' | 'site' | 'hosted' | 'program';

/** How the setter wants to pass the puzzle on. */
export class Sharing {
  subject: 'puzzle' | 'pack' = 'puzzle';
  /** Where the puzzle is going, once the setter has said so. */
  destination?: Destination;
  embedName: EmbedName = 'script';
  exportName: ExportName = 'json';
  /** The address of the folder with the player's files, once the setter has typed one. */
  base?: string;
  player: PlayerOptions = {};
  /** The text that is on the clipboard. */
  copied?: string;
  #written?: { subject: Shared; key: string; text: string | PuzzleError };

  /** The text, or why the form cannot hold the puzzle. Remembered, as compressing a large one takes a while. */
  write<Subject extends Shared>(form: Form<Subject>, subject: Subject, base?: string): string | PuzzleError {
    const { player } = this;
    const key = JSON.stringify([form.title, base, player]);
    if (this.#written?.subject !== subject || this.#written.key !== key) {
      this.#written = { subject, key, text: attempt(() => form.write(subject, { base, player })) };
    }
    return this.#written.text;
  }
}
