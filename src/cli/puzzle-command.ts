import {
  BATCH_OPTION,
  GENRE_OPTION,
  JSON_OPTION,
  OUTPUT_OPTION,
  crashOf,
  gravest,
  misuse,
  refusalOf,
  textFlag,
} from './command.js';
import type { Command, ExitCode, Failure, Flags } from './command.js';
import { readEntries, recordOf, subjectOf, type Entry, type Subject } from './input.js';
import type { MoveFinding, MoveSubject } from './moves.js';
import { clearProgress, outputTo, remark, showProgress } from './output.js';
import { JOBS_OPTION, runBatch, threadsOf } from './pool.js';

/** What a command found out about one puzzle. */
export interface Finding<Report> {
  exit: ExitCode;
  /** The output of `--json`. */
  report: Report;
  /** The output for this puzzle alone. */
  text: () => string;
  /** The output for its line of a batch. */
  brief: string;
  /** Said on standard error, when the puzzle is alone. */
  remark?: string;
}

export interface Definition<Settings, Report> extends Omit<Command, 'run' | 'work' | 'operands'> {
  /** Checks the options once, before any puzzle is read. The result goes to worker threads, so it is plain data. */
  settings(flags: Flags): Settings | Promise<Settings>;
  examine(subject: Subject, settings: Settings, isAlone: boolean): Finding<Report> | Promise<Finding<Report>>;
  /** In place of `examine`, for a puzzle of moves. Its reports are not summed up. */
  examineMoves?(subject: MoveSubject, settings: Settings): MoveFinding | Promise<MoveFinding>;
  /** Sums up a batch, beyond the count of each `status`. */
  summarize?(reports: Report[], settings: Settings): { text: string; json: object };
  /** It writes a document, so it takes one puzzle. */
  takesOne?: boolean;
  /** The lines of a batch are data for other programs, so they go without the puzzle's name. */
  printsData?: boolean;
}

interface Task<Settings> {
  entry: Entry;
  genre?: string;
  settings: Settings;
}

interface Origin {
  id?: unknown;
  file?: string;
  line?: number;
}

type Examined<Report> = { exit: ExitCode; brief: string } & (
  { isOfMoves: false; report: Report } | { isOfMoves: true; report: MoveFinding['report'] }
);

type Result<Report> = { origin: Origin } & (Examined<Report> | Failure);

type Emit = (text: string) => void;

const INPUT_OPTIONS = { genre: GENRE_OPTION, json: JSON_OPTION, output: OUTPUT_OPTION };
const BATCH_OPTIONS = { batch: BATCH_OPTION, jobs: JOBS_OPTION };

function nameOf({ id, file, line }: Origin, index: number): string {
  const place = line ? `line ${line}` : (file ?? `puzzle ${index + 1}`);
  if (typeof id === 'string' || typeof id === 'number') return `${id} (${place})`;
  return file && line ? `${file}:${line}` : place;
}

function tally(statuses: string[]): string {
  const counts = [...new Set(statuses)].map(
    (status) => `${statuses.filter((other) => other === status).length} ${status}`,
  );
  return `${statuses.length} ${statuses.length === 1 ? 'puzzle' : 'puzzles'}: ${counts.join(', ')}.`;
}

/** A command that examines a puzzle, or each of a batch. Reading, threads and output are the same for all of them. */
export function puzzleCommand<Settings, Report extends { status: string }>(
  definition: Definition<Settings, Report>,
): Command {
  async function examine(
    subject: Subject,
    settings: Settings,
    isAlone: boolean,
  ): Promise<Finding<Report> | MoveFinding> {
    const { mechanics } = subject.puzzle;
    if (mechanics && definition.examineMoves) return definition.examineMoves({ ...subject, mechanics }, settings);
    return definition.examine(subject, settings, isAlone);
  }

  async function work({ entry, genre, settings }: Task<Settings>): Promise<Result<Report>> {
    const record = recordOf(entry);
    const origin = { id: record.id, file: entry.file, line: entry.line };
    try {
      const subject = subjectOf(entry, record, genre);
      const { exit, report, brief } = await examine(subject, settings, false);
      return { origin, exit, report, brief, isOfMoves: !!subject.puzzle.mechanics } as Result<Report>;
    } catch (error) {
      return { origin, ...refusalOf(error) };
    }
  }

  async function runOne({ entry, genre, settings }: Task<Settings>, flags: Flags, emit: Emit): Promise<ExitCode> {
    const finding = await examine(subjectOf(entry, recordOf(entry), genre), settings, true);
    clearProgress();
    emit(flags.json ? JSON.stringify(finding.report) : finding.text());
    if (finding.remark && !flags.json) remark(finding.remark);
    return finding.exit;
  }

  async function runMany(tasks: Task<Settings>[], settings: Settings, flags: Flags, emit: Emit): Promise<ExitCode> {
    const statuses: string[] = [];
    const reports: Report[] = [];
    const exits = new Set<ExitCode>();
    let hasMoves = false;
    await runBatch<Task<Settings>, Result<Report>>({
      command,
      tasks,
      threads: threadsOf(flags),
      crashed: ({ entry: { file, line } }, error) => ({ origin: { file, line }, ...crashOf(error) }),
      onResult(result) {
        const name = nameOf(result.origin, statuses.length);
        const report = 'error' in result ? { status: 'error', error: result.error } : result.report;
        exits.add(result.exit);
        statuses.push(report.status);
        if (flags.json) emit(JSON.stringify({ ...result.origin, ...report }));
        else if ('error' in result) remark(`${name}: ${result.error.message}`);
        else emit(definition.printsData ? result.brief : `${name}: ${result.brief}`);
        if ('error' in result || !definition.summarize) return;
        if (result.isOfMoves) hasMoves = true;
        else reports.push(result.report);
      },
      onProgress: (done) => showProgress(`${done} of ${tasks.length} puzzles`),
    });
    const summary = hasMoves && reports.length === 0 ? undefined : definition.summarize?.(reports, settings);
    if (summary) emit(flags.json ? JSON.stringify({ summary: summary.json }) : `\n${summary.text}`);
    remark(tally(statuses));
    return gravest(exits);
  }

  const command: Command = {
    ...definition,
    operands: definition.takesOne ? '[puzzle]' : '[puzzle…]',
    options: { ...definition.options, ...INPUT_OPTIONS, ...(!definition.takesOne && BATCH_OPTIONS) },
    work,
    async run(operands, flags) {
      const settings = await definition.settings(flags);
      const entries = await readEntries(operands, !!flags.batch);
      if (definition.takesOne && entries.length > 1) {
        throw misuse(`${definition.name} takes one puzzle, but the input has ${entries.length}.`);
      }
      const tasks = entries.map((entry) => ({ entry, genre: textFlag(flags, 'genre'), settings }));
      const emit = outputTo(textFlag(flags, 'output'));
      const isAlone = definition.takesOne || (entries.length === 1 && !entries[0].line);
      return isAlone ? runOne(tasks[0], flags, emit) : runMany(tasks, settings, flags, emit);
    },
  };
  return command;
}
