import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { puzzleId } from '../../../src/formats/id.ts';
import { parse } from '../../../src/formats/parse.ts';
import { toMarks } from '../../../src/model/marks.ts';
import { Game } from '../../../src/player/game/game.ts';
import { readProgress } from '../../../src/player/game/progress.ts';

const FROZEN = readFileSync('test/frozen/version-1-penpa.jsonl', 'utf8').trim().split('\n');

for (const { name, id, link, saved, progress, solved, marks } of FROZEN.map((line) => JSON.parse(line))) {
  test(`a Penpa+ puzzle of version 1 keeps its id and its progress: ${name}`, () => {
    assert.deepEqual(parse(saved).progress, progress);
    for (const puzzle of [parse(link), parse(saved)]) {
      assert.equal(puzzleId(puzzle), id);
      const game = new Game(puzzle);
      game.restore(readProgress(puzzle, progress));
      assert.equal(game.referee.status === 'solved', solved);
      if (marks) assert.deepEqual(toMarks(puzzle.board, game.values), marks);
      assert.deepEqual([...game.notes.values()], [{ centre: [1, 2], colours: [3] }]);
      assert.equal(game.tally.elapsed, 83_000);
    }
  });
}
