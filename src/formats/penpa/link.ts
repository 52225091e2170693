// This build runs everywhere. The one for Node brings in worker threads.
import { Inflate } from 'fflate/browser';
import { PuzzleError, invalid } from '../../model/errors.js';
import { firstReadable } from '../attempts.js';
import { checkLength } from '../size.js';

/** Deflate packs at most about a thousand bytes into one, so a slice this long cannot overshoot the limit by much. */
const SLICE = 1024;
const UNEXPECTED_END = 0;

/** What `z` and a character stand for in the puzzle: a key with its quotes. */
const KEYS = new Map(
  `9qa Qpu_q Apu_a Ggrid Medit_mode Ssurface Lline ElineE Wwall Ccage Nnumber 1numberS Ysymbol Pspecial Bboard ___a
  Rcommand_redo Ucommand_undo 8command_replay Ffreeline 2freelineE Tthermo 7nobulbthermo 3arrows Ddirection
  0squareframe 5polygon 4deletelineE 6killercages`
    .split(/\s+/)
    .map((entry) => [entry[0], `"${entry.slice(1)}"`]),
)
  .set('O', 'null')
  .set('Z', 'z');

export const damaged = (what: string): PuzzleError =>
  invalid(`This Penpa+ link is damaged: its ${what} cannot be read. Copy it again.`);

const cutOff = (what: string): PuzzleError =>
  new PuzzleError('truncated', `This Penpa+ link looks cut off in its ${what}. Copy all of it.`);

function inflate(base64: string, what: string): string {
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  const stream = new Inflate((bytes, isLast) => {
    checkLength((size += bytes.length));
    text += decoder.decode(bytes, { stream: !isLast });
  });
  try {
    // A lone character after the last group of four holds no byte.
    const whole = base64.length % 4 === 1 ? base64.slice(0, -1) : base64;
    const bytes = Uint8Array.from(atob(whole), (character) => character.charCodeAt(0));
    for (let start = 0; start < bytes.length; start += SLICE) {
      stream.push(bytes.subarray(start, start + SLICE), start + SLICE >= bytes.length);
    }
  } catch (error) {
    if (error instanceof PuzzleError) throw error;
    if ((error as { code?: number }).code !== UNEXPECTED_END) throw damaged(what);
    throw cutOff(what);
  }
  if (!text) throw cutOff(what);
  return text;
}

/** Reads base64 of raw deflate, also where `+` has become a space or other text follows it. */
export function unpack(written: string, what: string): string {
  const readings = [written.replaceAll(' ', '+'), written].map((text) => /^[\w+/-]*/.exec(text)?.[0] ?? '');
  return firstReadable(readings, (base64) => inflate(base64.replaceAll('-', '+').replaceAll('_', '/'), what));
}

/** Not by `URLSearchParams`, which would make each `+` a space. */
export function parameter(link: string, name: string): string | undefined {
  return new RegExp(`(?:^|[?#&])${name}=([^&#]*)`).exec(link)?.[1];
}

/** The lines of the puzzle, with their keys written out. */
export function puzzleLines(link: string): string[] {
  const text = unpack(parameter(link, 'p') ?? '', 'puzzle').replace(/z(.)/g, (both, code) => KEYS.get(code) ?? both);
  checkLength(text.length);
  return text.split('\n', 20);
}
