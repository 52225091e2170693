// RUNS=2000 SEED=7 npm run test:engine -- fuzz    tries more, and other, mutations of each sample.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { inflateRawSync } from 'node:zlib';
import { PuzzleError, check, hint, parse, serialize, toSvg } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { mutateJson, mutateText, seededChooser } from '../../support/mutations.js';
import { ADOPTED, DRAWN, EVERYTHING } from '../../support/penpa-puzzles.js';
import { pack } from '../../support/penpa.js';

const RUNS = 6 * Number(process.env.RUNS ?? 6);
const SEED = Number(process.env.SEED ?? 1);

const LINKS = { everything: EVERYTHING, alternatives: DRAWN['digits or borders'], ...ADOPTED };
const outcomes = { read: 0, refused: 0 };

function mutateLine(line, choose) {
  const json = line.replace(/z[SNYLE1]/g, (code) => `"${code}"`);
  if (!/^[[{][^~]*$/.test(line) || choose(4) === 0) return mutateText(line, choose);
  return (JSON.stringify(mutateJson(JSON.parse(json), choose)) ?? '').replace(/"(z[SNYLE1])"/g, '$1');
}

/** Mostly on the inside, or nearly every case would end at the decompressor. */
function mutateLink(link, choose) {
  if (choose(6) === 0) return mutateText(link, choose);
  const name = choose(3) === 0 ? 'a' : 'p';
  return link.replace(new RegExp(`(?<=&${name}=)[^&]*`), (packed) => {
    const lines = String(inflateRawSync(Buffer.from(packed, 'base64'))).split('\n');
    const index = name === 'a' ? 0 : [0, 0, 2, 3, 3, 3, 3, 3, 5, 14, 16][choose(11)];
    return pack(lines.with(index, mutateLine(lines[index], choose)).join('\n'));
  });
}

const mutateOurs = (link, choose) =>
  JSON.stringify(mutateJson(JSON.parse(serialize(parse(link), { format: 'json' })), choose));

async function readAndUse(source) {
  let puzzle;
  try {
    puzzle = parse(source);
  } catch (error) {
    if (!(error instanceof PuzzleError)) throw error;
    assert.doesNotMatch(error.message, /NaN×|×NaN|\[object Object]/);
    return void outcomes.refused++;
  }
  outcomes.read++;
  check(puzzle, {});
  assert.doesNotMatch(toSvg(puzzle).replace(/>[^<]*</g, '><'), /NaN|undefined/);
  assert.equal(puzzleId(parse(serialize(puzzle))), puzzleId(puzzle), 'It changes when it is saved.');
  if (!puzzle.answerKey) return;
  await hint(puzzle, {});
  puzzle.cluesNear(0);
}

for (const [name, link] of Object.entries(LINKS)) {
  test(`mutations of a Penpa+ link, ${name}, and of its JSON give a puzzle or a PuzzleError`, async () => {
    const choose = seededChooser(`${SEED} ${name}`);
    for (let run = 0; run < RUNS; run++) {
      const source = (run % 3 ? mutateLink : mutateOurs)(link, choose);
      await readAndUse(source).catch((error) => assert.fail(`${error.stack}\nfor ${source}`));
    }
  });
}

after(() => assert.ok(outcomes.read > outcomes.refused / 10, 'Too few mutations get past the first checks.'));
