import { PuzzleError } from '../model/errors.js';

export const EXIT = { yes: 0, no: 1, badInput: 2, undecided: 3, failure: 4 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Option {
  /** The name of its value in the help. An option without one is a switch. */
  value?: string;
  short?: string;
  help: string;
}

export type Flags = Readonly<Record<string, string | boolean | undefined>>;

export interface Command {
  name: string;
  summary: string;
  /** What may follow the options, such as `[puzzle…]`. Without it, nothing may. */
  operands?: string;
  options: Record<string, Option>;
  /** Each as it follows `puzzle-player`. */
  examples: readonly string[];
  /** The meaning of the exit codes that are particular to it. */
  exits?: Partial<Record<ExitCode, string>>;
  run(operands: string[], flags: Flags): Promise<ExitCode>;
  /** One share of a batch, which may be done in a worker thread. Task and result are plain data. */
  work?(task: unknown): Promise<unknown>;
}

export const JSON_OPTION: Option = { help: 'print JSON, one line for each result' };

export const OUTPUT_OPTION: Option = { value: 'file', short: 'o', help: 'write to a file instead of standard output' };

export const TIME_OPTION: Option = { value: 'seconds', help: 'give up on a puzzle after this long (default 60)' };

export const GENRE_OPTION: Option = {
  value: 'name',
  short: 'g',
  help: 'the genre of grid text (see: puzzle-player genres)',
};

export const BATCH_OPTION: Option = {
  help: 'read a puzzle from each line (JSON Lines and lists of links are noticed without it)',
};

/** What went wrong with one share of a batch, as plain data. */
export interface Failure {
  exit: ExitCode;
  error: { code: string; message: string };
}

export const exitFor = ({ code }: PuzzleError): ExitCode => (code === 'timed-out' ? EXIT.undecided : EXIT.badInput);

/** Throws on what is no `PuzzleError`. */
export function refusalOf(error: unknown): Failure {
  if (!(error instanceof PuzzleError)) throw error;
  return { exit: exitFor(error), error: { code: error.code, message: error.message } };
}

export const crashOf = ({ message }: Error): Failure => ({ exit: EXIT.failure, error: { code: 'failure', message } });

/** The exit code of a batch whose puzzles had these. */
export function gravest(exits: ReadonlySet<ExitCode>): ExitCode {
  return [EXIT.failure, EXIT.badInput, EXIT.undecided, EXIT.no].find((exit) => exits.has(exit)) ?? EXIT.yes;
}

export function misuse(problem: string): PuzzleError {
  return new PuzzleError('invalid-option', problem);
}

export function onlyOperand(operands: string[], wanted: string): string {
  if (operands.length === 1) return operands[0];
  throw misuse(`Give ${wanted}${operands.length > 1 ? ', and only one' : ''}.`);
}

const DECIMAL = /^(\d+\.?\d*|\.\d+)$/;

export function textFlag(flags: Flags, name: string): string | undefined {
  const value = flags[name];
  return typeof value === 'string' ? value : undefined;
}

export function countFlag(flags: Flags, name: string, fallback: number, least = 1, most = Infinity): number {
  const value = textFlag(flags, name);
  if (value === undefined) return fallback;
  if (/^\d{1,15}$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw misuse(
    `--${name} takes a whole number from ${least} ${most < Infinity ? `to ${most}` : 'up'}, not "${value}".`,
  );
}

export function shareFlag(flags: Flags, name: string): number | undefined {
  const value = textFlag(flags, name);
  if (value === undefined) return undefined;
  if (DECIMAL.test(value) && Number(value) <= 1) return Number(value);
  throw misuse(`--${name} takes a number from 0 to 1, not "${value}".`);
}

export function choiceFlag<Choice extends string>(
  flags: Flags,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const value = textFlag(flags, name);
  const choice = choices.find((known) => known === value?.toLowerCase());
  if (value === undefined || choice) return choice;
  throw misuse(`--${name} takes one of ${choices.join(', ')}, not "${value}".`);
}

/** `--time` in milliseconds. */
export function timeBudgetOf(flags: Flags): number {
  const value = textFlag(flags, 'time') ?? '60';
  if (DECIMAL.test(value)) return Number(value) * 1000;
  throw misuse(`--time takes a number of seconds, not "${value}".`);
}
