// The readers lean on regular expressions, and the browsers' engines differ in those.
import { expect } from 'chai';
import { parse, serialize } from '../../src/engine.ts';
import { puzzleId } from '../../src/formats/id.ts';

async function frozen(file) {
  const text = await (await fetch(`/test/frozen/${file}`)).text();
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

describe('reading in this browser', () => {
  it('gives every frozen puzzle its id', async () => {
    for (const { name, id, compact, json, saved } of await frozen('version-1.jsonl')) {
      for (const source of [compact, json, saved]) expect(puzzleId(parse(source)), name).to.equal(id);
    }
    for (const { name, id, source, genre } of await frozen('version-1-imports.jsonl')) {
      expect(puzzleId(parse(source, { genre })), name).to.equal(id);
    }
  });

  it('takes every spelling of the totals of a Kakuro', () => {
    const grid = ['0,0 4,0 3\\', '0\\3 . .', ',4 . .'];
    const { data } = JSON.parse(serialize(parse({ genre: 'kakuro', data: { grid } }), { format: 'json' }));
    expect(data.grid).to.deep.equal(['x 4, 3,', ',3 . .', ',4 . .']);
  });
});
