import { EXIT, type Command, type ExitCode } from './command.js';
import { paragraphs, table } from './output.js';

const PUZZLE_OPERAND =
  'A puzzle is a file, a link or a puzzle string, in any format. Without one, or with -, standard input is read.';

const COMMON_EXITS: Partial<Record<ExitCode, string>> = {
  [EXIT.yes]: 'done',
  [EXIT.badInput]: 'a puzzle or an option is wrong, or a file cannot be read or written',
  [EXIT.failure]: 'puzzle-player itself failed',
};

const examplesOf = (examples: readonly string[]): string =>
  `Examples:\n${examples.map((example) => `  puzzle-player ${example}`).join('\n')}`;

const exitsOf = (exits: Command['exits']): string =>
  `Exit codes:\n${table(Object.entries({ ...COMMON_EXITS, ...exits }), '  ')}`;

export function overview(commands: readonly Command[]): string {
  return paragraphs(
    'Usage: puzzle-player <command> [options] [puzzle…]',
    PUZZLE_OPERAND,
    `Commands:\n${table(
      commands.map(({ name, summary }) => [name, summary]),
      '  ',
    )}`,
    examplesOf(commands.map(({ examples }) => examples[0])),
    exitsOf({
      [EXIT.yes]: 'done, and the answer is yes',
      [EXIT.no]: 'the answer is no: not unique, not solved',
      [EXIT.undecided]: 'undecided: out of time, or some rules are only drawn',
    }),
    'puzzle-player <command> --help lists its options. puzzle-player --version prints the version.',
  );
}

export function helpFor({ name, summary, operands = '', options, examples, exits }: Command): string {
  const rows = Object.entries(options).map(([option, { short, value, help }]) => [
    `${short ? `-${short},` : '   '} --${option}${value ? ` <${value}>` : ''}`,
    help,
  ]);
  return paragraphs(
    `Usage: puzzle-player ${name} [options] ${operands}`.trimEnd(),
    summary,
    operands.includes('puzzle') && PUZZLE_OPERAND,
    rows.length > 0 && `Options:\n${table(rows, '  ')}`,
    examplesOf(examples),
    exitsOf(exits),
  );
}
