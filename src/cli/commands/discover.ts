import { counted, say } from '../../model/phrase.js';
import { TIMED_OUT, run } from '../../solver/work.js';
import { chainShapesOf, type ChainShape } from '../../tutor/discovery.js';
import { EXIT, TIME_OPTION, countFlag, misuse, timeBudgetOf } from '../command.js';
import { paragraphs, table } from '../output.js';
import { puzzleCommand } from '../puzzle-command.js';

interface Settings {
  top: number;
  timeBudget: number;
}

interface Report {
  status: keyof typeof OUTCOMES;
  genre: string;
  chains: ChainShape[];
}

/** Chains of one genre that are alike. */
interface Group {
  shape: string;
  chains: number;
  puzzles: number;
}

const OUTCOMES = {
  examined: { exit: EXIT.yes, words: '' },
  unsolvable: { exit: EXIT.no, words: 'No solution by the rules.' },
  'timed-out': { exit: EXIT.undecided, words: 'Out of time.' },
};

const amountOf = (amount: number, noun: string): string => say(counted(amount, noun, `${noun}s`));

function commonest(reports: readonly Report[], by: keyof ChainShape, top: number): Group[] {
  const groups = new Map<string, Group>();
  for (const { chains } of reports) {
    const seen = new Set<string>();
    for (const { [by]: shape } of chains) {
      const group = groups.get(shape) ?? { shape, chains: 0, puzzles: 0 };
      group.chains++;
      if (!seen.has(shape)) group.puzzles++;
      seen.add(shape);
      groups.set(shape, group);
    }
  }
  return [...groups.values()].sort((a, b) => b.chains - a.chains || a.shape.length - b.shape.length).slice(0, top);
}

function summarize(all: Report[], { top }: Settings): { text: string; json: object } {
  const genres = [...new Set(all.map(({ genre }) => genre))].map((genre) => {
    const reports = all.filter((report) => report.genre === genre && report.status === 'examined');
    return {
      genre,
      puzzles: reports.length,
      chains: reports.reduce((sum, { chains }) => sum + chains.length, 0),
      pictures: commonest(reports, 'picture', top),
      combinations: commonest(reports, 'combination', top),
    };
  });
  const sections = genres.flatMap(({ genre, puzzles, chains, pictures, combinations }) => [
    `${genre}: ${amountOf(chains, 'chain')} in ${amountOf(puzzles, 'puzzle')}`,
    ...pictures.map((one) => `${amountOf(one.chains, 'chain')} in ${amountOf(one.puzzles, 'puzzle')}:\n${one.shape}`),
    chains > 0 &&
      table([
        ['Chains', 'Puzzles', 'Rules'],
        ...combinations.map((one) => [String(one.chains), String(one.puzzles), one.shape]),
      ]),
  ]);
  return { text: paragraphs(...sections), json: { genres } };
}

export const discoverCommand = puzzleCommand({
  name: 'discover',
  summary: 'Group the chains that a batch still needs by their shape, to find the next patterns.',
  options: {
    top: { value: 'n', help: 'print the n commonest pictures and combinations of each genre (default 10)' },
    time: TIME_OPTION,
  },
  examples: ['discover puzzles.jsonl', 'discover --top 3 --json puzzles.jsonl'],
  exits: { [EXIT.yes]: 'all were examined', [EXIT.no]: 'there is no solution', [EXIT.undecided]: 'out of time' },

  settings: (flags): Settings => ({ top: countFlag(flags, 'top', 10), timeBudget: timeBudgetOf(flags) }),

  async examine({ puzzle }, settings) {
    if (puzzle.mechanics) throw misuse(`${puzzle.genreTitle} is solved by moves, so it has no chains.`);
    const shapes = await run(chainShapesOf(puzzle), { timeBudget: settings.timeBudget });
    const report: Report = { status: shapes ? 'examined' : 'unsolvable', genre: puzzle.genre, chains: [] };
    if (shapes === TIMED_OUT) report.status = 'timed-out';
    else if (shapes) report.chains = shapes;
    const { exit, words } = OUTCOMES[report.status];
    return {
      exit,
      report,
      brief: words || `${amountOf(report.chains.length, 'chain')}.`,
      text: () => words || summarize([report], settings).text,
    };
  },

  summarize,
});
