import { randomInt } from 'node:crypto';
import { genreNamed } from '../../formats/whole-library.js';
import { RECIPES, recipeOfVariant } from '../../genres/recipes.js';
import { SYMMETRIES } from '../../generator/symmetry.js';
import { range } from '../../model/board.js';
import { checkWishes, generateEither } from '../../moves/either-kind.js';
import { MOVE_RECIPES, type MoveWishes } from '../../moves/generate.js';
import { TIERS } from '../../tutor/step.js';
import { EXIT, JSON_OPTION, OUTPUT_OPTION, TIME_OPTION, crashOf, gravest, onlyOperand, refusalOf } from '../command.js';
import { choiceFlag, countFlag, shareFlag, textFlag, timeBudgetOf } from '../command.js';
import type { Command, ExitCode, Failure, Flags, Option } from '../command.js';
import { outputTo, remark, showProgress } from '../output.js';
import { JOBS_OPTION, runBatch, threadsOf } from '../pool.js';
import { PROFILE_OPTION, profileFlag } from '../profile-option.js';
import { TO_OPTION, asLine, sizeFlag, targetFlag, write, type Target, type Written } from '../writing.js';

interface Task {
  genre: string;
  wishes: MoveWishes & { seed: number; timeBudget: number };
  target: Target;
}

type Result = { seed: number } & ((Written & { exit: ExitCode }) | Failure);

const MAX_COUNT = 1_000_000;
const MOVE_KINDS = Object.values(MOVE_RECIPES).flatMap((kinds) => Object.keys(kinds));

/** Each of the genres' own choices is an option, whose help lists its values for every genre that has it. */
function choiceOptions(): Record<string, Option> {
  const options: Record<string, Option> = {};
  for (const { genre, choices = {} } of RECIPES) {
    for (const [name, values] of Object.entries(choices)) {
      const help = [options[name]?.help, `${genre.name}: ${values.join(', ')}`].filter(Boolean).join('; ');
      options[name] = { value: 'name', help };
    }
  }
  return options;
}

async function wishesOf(flags: Flags): Promise<Task['wishes']> {
  const chosen = Object.keys(choiceOptions()).flatMap((name) => (name in flags ? [[name, textFlag(flags, name)]] : []));
  return {
    ...sizeFlag(flags),
    seed: countFlag(flags, 'seed', randomInt(1e9), 0),
    tier: choiceFlag(flags, 'tier', TIERS),
    profile: await profileFlag(flags),
    symmetry: choiceFlag(flags, 'symmetry', SYMMETRIES),
    density: shareFlag(flags, 'density'),
    length: 'length' in flags ? countFlag(flags, 'length', 1) : undefined,
    choices: Object.fromEntries(chosen),
    timeBudget: timeBudgetOf(flags),
  };
}

async function work({ genre, wishes, target }: Task): Promise<Result> {
  const { seed } = wishes;
  try {
    return { seed, exit: EXIT.yes, ...write(await generateEither(genre, wishes), target) };
  } catch (error) {
    return { seed, ...refusalOf(error) };
  }
}

export const generateCommand: Command = {
  name: 'generate',
  summary: 'Make new puzzles, each with exactly one solution, or with a shortest plan of a given length.',
  operands: '<genre>',
  options: {
    size: { value: 'size', short: 's', help: 'a side, or rows and columns such as 10x15' },
    count: { value: 'n', short: 'n', help: 'how many puzzles; several are written one on each line' },
    seed: { value: 'n', help: 'the same seed gives the same puzzle; further puzzles take the seeds after it' },
    tier: { value: 'name', help: TIERS.join(', ') },
    profile: PROFILE_OPTION,
    symmetry: { value: 'name', help: SYMMETRIES.join(', ') },
    density: { value: 'share', help: 'the share of the spare clues that stays, from 0 to 1' },
    length: { value: 'n', help: `the length of the shortest plan, for ${MOVE_KINDS.join(', ')}` },
    ...choiceOptions(),
    to: TO_OPTION,
    time: TIME_OPTION,
    json: JSON_OPTION,
    output: OUTPUT_OPTION,
    jobs: JOBS_OPTION,
  },
  examples: [
    'generate akari --size 10 --seed 7 --to puzzlink',
    'generate slitherlink --tier hard --count 20 > pack.jsonl',
  ],
  exits: { [EXIT.undecided]: 'a puzzle that meets the options was not found in time' },
  work,

  async run(operands, flags) {
    const name = onlyOperand(operands, 'a genre');
    // People know a variant such as killer by its own name.
    const parent = recipeOfVariant(name);
    const genre = MOVE_KINDS.includes(name) ? name : (parent?.genre ?? genreNamed(name)).name;
    const wishes = await wishesOf(parent ? { variant: name, ...flags } : flags);
    checkWishes(genre, wishes);
    const target = targetFlag(flags);
    const count = countFlag(flags, 'count', 1, 1, MAX_COUNT);
    const emit = outputTo(textFlag(flags, 'output'));
    const exits = new Set<ExitCode>();
    await runBatch<Task, Result>({
      command: generateCommand,
      tasks: range(count, wishes.seed).map((seed) => ({ genre, wishes: { ...wishes, seed }, target })),
      threads: threadsOf(flags),
      crashed: ({ wishes: { seed } }, error) => ({ seed, ...crashOf(error) }),
      onResult({ exit, ...result }) {
        exits.add(exit);
        if (flags.json) emit(JSON.stringify({ status: 'error' in result ? 'error' : 'generated', ...result }));
        else if ('error' in result) remark(`Seed ${result.seed}: ${result.error.message}`);
        else emit(count > 1 ? asLine(result) : result.text);
      },
      onProgress: (done) => showProgress(`${done} of ${count} puzzles`),
    });
    if (flags.seed === undefined && !flags.json) remark(`Make the same again with --seed ${wishes.seed}.`);
    return gravest(exits);
  },
};
