import { Analysis } from '../../../src/editor/analysis/analysis.ts';
import { compile, jsonOf } from '../../../src/editor/draft.ts';
import { Hand } from '../../../src/editor/hand.ts';
import { blankDraft, draftOf } from '../../../src/editor/opening.ts';
import { middleOf } from '../../../src/editor/tools/tool.ts';
import { Workshop } from '../../../src/editor/workshop.ts';
import { genreNamed } from '../../../src/formats/whole-library.ts';
import { parse } from '../../../src/formats/parse.ts';
import { finish } from '../../../src/solver/work.ts';

export const draftFrom = (genre, data) => draftOf(parse({ genre, data }));

export const dataOf = (draft) => JSON.parse(JSON.stringify(jsonOf(draft).data));

export function analysed(draft) {
  const analysis = new Analysis(draft, compile(draft));
  finish(analysis.run());
  return analysis;
}

/** Counted from 0, so r0c1 lies above the grid. */
const spotsOf = (cells) => cells.split(' ').map((name) => middleOf(name.match(/\d+/g).map((place) => place - 1)));

/** A setter at a blank board, or at a draft. Each action returns the setter. Nothing is analysed. */
export function setterAt(start, size) {
  const draft = typeof start === 'string' ? blankDraft(genreNamed(start), size) : start;
  const workshop = new Workshop(draft, { edited: () => workshop.stop(), changed() {} });
  const hand = new Hand(workshop);
  const setter = {
    workshop,
    hand,
    get data() {
      return dataOf(workshop.draft);
    },
    use(tool) {
      hand.choose(tool);
      if (hand.tool.name !== tool) throw new Error(`There is no tool ${tool}.`);
      return setter;
    },
    drag(cells, erases = false) {
      const [first, ...rest] = spotsOf(cells);
      hand.press(first, erases);
      for (const spot of rest) hand.extend([spot]);
      hand.release();
      return setter;
    },
    erase: (cells) => setter.drag(cells, true),
    type(keys) {
      for (const key of keys) hand.type(key);
      return setter;
    },
  };
  return setter;
}
