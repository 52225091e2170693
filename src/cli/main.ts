import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { quote } from '../codecs/fields.js';
import { PuzzleError } from '../model/errors.js';
import { EXIT, exitFor, misuse, type Command, type ExitCode, type Flags } from './command.js';
import { COMMANDS } from './commands/index.js';
import { helpFor, overview } from './help.js';
import { print, remark } from './output.js';
import { serveTasks } from './pool.js';

function commandNamed(name: string): Command {
  const command = COMMANDS.find((known) => known.name === name);
  if (command) return command;
  throw misuse(`${quote(name)} is not a command. Start with one of ${COMMANDS.map((known) => known.name).join(', ')}.`);
}

function readArguments(command: Command, args: string[]): { values: Flags; positionals: string[] } {
  const options = Object.entries(command.options).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ]);
  try {
    const parsed = parseArgs({ args, options: Object.fromEntries(options), allowPositionals: !!command.operands });
    return { values: parsed.values as Flags, positionals: parsed.positionals };
  } catch (error) {
    const [problem] = (error as Error).message.split(/\.\s/);
    throw misuse(`${problem}. See: puzzle-player ${command.name} --help`);
  }
}

async function dispatch([name, ...args]: string[]): Promise<ExitCode> {
  const asksForHelp = (word: string): boolean => word === '--help' || word === '-h';
  if (name === undefined) {
    remark(overview(COMMANDS));
    return EXIT.badInput;
  }
  if (name === '--version' || name === '-v') {
    print(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);
  } else if (name === 'help' || asksForHelp(name)) {
    print(args.length > 0 ? helpFor(commandNamed(args[0])) : overview(COMMANDS));
  } else if (args.some(asksForHelp)) {
    print(helpFor(commandNamed(name)));
  } else {
    const command = commandNamed(name);
    const { values, positionals } = readArguments(command, args);
    return command.run(positionals, values);
  }
  return EXIT.yes;
}

function explain(error: unknown, asJson: boolean): ExitCode {
  if (!(error instanceof PuzzleError)) {
    remark(`puzzle-player failed: ${error instanceof Error ? error.stack : String(error)}`);
    return EXIT.failure;
  }
  const { code, message } = error;
  if (asJson) print(JSON.stringify({ status: 'error', error: { code, message } }));
  remark(`puzzle-player: ${message}${code === 'genre-needed' ? ' Use --genre.' : ''}`);
  return exitFor(error);
}

if (isMainThread) {
  // A reader such as `head` may close the pipe once it has enough.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? EXIT.yes : explain(error, false)),
  );
  const args = process.argv.slice(2);
  process.exitCode = await dispatch(args).catch((error) => explain(error, args.includes('--json')));
} else {
  serveTasks(COMMANDS);
}
