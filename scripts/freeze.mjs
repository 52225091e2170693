// Adds the demo puzzles that test/frozen lacks. It never changes a string that is there.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { puzzleId } from '../src/formats/id.ts';
import { VERSION } from '../src/formats/native.ts';
import { serialize } from '../src/formats/serialize.ts';
import { toMarks } from '../src/model/marks.ts';
import { Game } from '../src/player/game/game.ts';
import { Solving } from '../src/solver/solve.ts';
import { finish } from '../src/solver/work.ts';
import { SAMPLES } from '../test/support/samples.js';

const FILE = `test/frozen/version-${VERSION}.jsonl`;

/** Three moves, one of them undone, with every kind of note that the puzzle takes. */
function playALittle(puzzle, answer) {
  const game = new Game(puzzle);
  const open = puzzle.board.floor().filter((position) => game.isOpen(position));
  const [first, second, third] = open.filter((position) => answer[position] > 0);
  const struck = puzzle.clueList ? [[puzzle.clueList[0].strikeKey, true]] : [];
  const notes = puzzle.pens[0].type === 'digits' ? [[open.at(-1), { corner: [1], centre: [1], colours: [2, 3] }]] : [];
  game.play([...notes, ...struck, [first, answer[first]]]);
  for (const position of [second, third]) game.play([[position, answer[position]]]);
  game.undo();
  return game;
}

function freeze({ name, puzzle }) {
  const [answer] = finish(new Solving(puzzle).run(1));
  const game = playALittle(puzzle, answer);
  const progress = { ...game.progress, elapsed: 83_000 };
  return {
    name,
    id: puzzleId(puzzle),
    compact: serialize(puzzle),
    json: serialize(puzzle, { format: 'json' }),
    saved: serialize(puzzle, { progress }),
    stored: { key: `puzzle-player:${puzzleId(puzzle)}`, text: JSON.stringify(progress) },
    marks: toMarks(puzzle.board, game.values),
    answer: toMarks(puzzle.board, answer, 0),
  };
}

const lines = existsSync(FILE) ? readFileSync(FILE, 'utf8').trim().split('\n') : [];
const frozen = lines.map((line) => JSON.parse(line).name);
// Drawn puzzles have no rules to solve them by, and are frozen with the Penpa+ links.
const added = SAMPLES.filter(({ name, puzzle }) => !frozen.includes(name) && !puzzle.answerKey).map((sample) =>
  JSON.stringify(freeze(sample)),
);
writeFileSync(FILE, `${[...lines, ...added].join('\n')}\n`);
console.log(`Added ${added.length} to ${FILE}.`);
