import { readMeta } from '../../formats/meta.js';
import { writeNative } from '../../formats/native.js';
import { writePack, type Pack } from '../../formats/pack.js';
import { PuzzleError } from '../../model/errors.js';
import type { Json, Meta } from '../../model/puzzle.js';
import {
  BATCH_OPTION,
  EXIT,
  GENRE_OPTION,
  JSON_OPTION,
  OUTPUT_OPTION,
  choiceFlag,
  misuse,
  textFlag,
  type Command,
  type Flags,
} from '../command.js';
import { EMBED_FORMS, EMBED_OPTIONS, embedFlags, embedding } from '../embedding.js';
import { readEntries, recordOf, subjectOf, type Entry } from '../input.js';
import { outputTo, remark } from '../output.js';

function metaFlags(flags: Flags): Meta {
  const [label, url] = [textFlag(flags, 'action'), textFlag(flags, 'action-url')];
  if (label && !url) throw misuse('--action needs its --action-url.');
  const { title, author, message } = flags;
  const meta = readMeta({ title, author, message, action: url && { label, url } });
  if (url && !/^https?:/i.test(meta.action?.url ?? '')) throw misuse(`--action-url takes a web address, not "${url}".`);
  return meta;
}

/** Names and leaves out those that cannot be read. */
function puzzlesOf(entries: readonly Entry[], genre?: string): Json[] {
  return entries.flatMap((entry, index) => {
    try {
      const { puzzle } = subjectOf(entry, recordOf(entry), genre);
      return [writeNative(puzzle, puzzle.progress)];
    } catch (error) {
      if (!(error instanceof PuzzleError)) throw error;
      const place = [entry.file, entry.line && `line ${entry.line}`].filter(Boolean).join(', ');
      remark(`Puzzle ${index + 1}${place && ` (${place})`} is left out: ${error.message}`);
      return [];
    }
  });
}

export const packCommand: Command = {
  name: 'pack',
  summary: 'Make a pack from puzzles, batches and other packs, for <puzzle-pack> to show and print.',
  operands: '[puzzle…]',
  options: {
    to: { value: 'form', short: 't', help: 'json, compact, script, iframe, link or page (default json)' },
    title: { value: 'text', help: 'the title of the pack' },
    author: { value: 'text', help: 'its author' },
    message: { value: 'text', help: 'shown once all are solved' },
    action: { value: 'text', help: 'the label of its call to action' },
    'action-url': { value: 'url', help: 'where the call to action leads' },
    answers: { help: 'end the printed booklet with the answers' },
    ...EMBED_OPTIONS,
    genre: GENRE_OPTION,
    batch: BATCH_OPTION,
    json: JSON_OPTION,
    output: OUTPUT_OPTION,
  },
  examples: [
    'pack --title "Five loops" --output pack.json puzzles.jsonl',
    'pack --answers --to page --output pack.html first.json second.non links.txt',
    'pack --to iframe --base https://example.com/puzzles pack.json',
  ],
  exits: { [EXIT.badInput]: 'a puzzle is left out, or an option is wrong' },

  async run(operands, flags) {
    const form = choiceFlag(flags, 'to', ['json', 'compact', ...EMBED_FORMS]) ?? 'json';
    const [meta, options] = [metaFlags(flags), embedFlags(flags, form)];
    const entries = await readEntries(operands, !!flags.batch);
    const earlier = entries.find((entry) => entry.pack)?.pack;
    const pack: Pack = {
      meta: { ...earlier?.meta, ...meta },
      answers: !!flags.answers || !!earlier?.answers,
      puzzles: puzzlesOf(entries, textFlag(flags, 'genre')),
    };
    const { length: count } = pack.puzzles;
    if (count === 0) throw new PuzzleError('empty', 'No puzzle could be read, so no pack is written.');
    const text = form === 'json' || form === 'compact' ? writePack(pack, form) : await embedding(pack, form, options);
    const report = { status: 'packed', format: form, count, text };
    outputTo(textFlag(flags, 'output'))(flags.json ? JSON.stringify(report) : text);
    return count < entries.length ? EXIT.badInput : EXIT.yes;
  },
};
