import assert from 'node:assert/strict';
import { test } from 'node:test';
import { draftOf } from '../../../src/editor/opening.ts';
import { backdropOf } from '../../../src/editor/stage/backdrop.ts';
import { readDraft, writeDraft } from '../../../src/editor/stored-draft.ts';
import { parse, serialize, solve } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { toSvg } from '../../../src/scene/svg.ts';
import { drawingOf } from '../../support/drawings.js';
import { setterAt } from './support.js';

const akari = parse({ genre: 'akari', data: { grid: ['...', '.4.', '...'] } });

const IMPORTS = {
  drawn: parse({ genre: 'drawn', data: { grid: ['. .', '. .'], answers: [{ shading: ['1 .', '. 1'] }] } }),
  akari: parse(drawingOf(akari, (await solve(akari)).solutions[0])),
};

for (const [genre, imported] of Object.entries(IMPORTS)) {
  test(`a drawing that plays as ${genre} is shown, described, stored and shared under its own id`, () => {
    assert.equal(imported.genre, genre);
    const { workshop, hand } = setterAt(draftOf(imported)).drag('r1c1').type('1');
    assert.deepEqual([hand.tools, workshop.history.canUndo], [[], false]);
    workshop.analyse();
    assert.deepEqual([workshop.isBlank, workshop.analysis], [false, undefined]);
    assert.equal(toSvg(backdropOf(workshop.draft, workshop.puzzle, [])), toSvg(imported));

    workshop.edit((draft) => ({ ...draft, meta: { ...draft.meta, author: 'The setter' } }));
    const stored = readDraft(writeDraft({ draft: workshop.draft })).draft;
    const shared = parse(serialize(setterAt(stored).workshop.puzzle));
    assert.deepEqual([shared.genre, shared.meta.author, puzzleId(shared)], [genre, 'The setter', puzzleId(imported)]);
  });
}
