import { t, type Text } from '../../model/phrase.js';
import type { ClueReport } from '../../model/puzzle.js';
import type { Decoration } from '../shared/drawings.js';
import { HOUSE_KINDS } from './layout.js';
import { titleOf } from './site.js';
import { VARIANTS } from './variants/index.js';
import type { Site } from './variants/variant.js';

const DRAWN: Record<Decoration['type'], Text> = {
  line: t`line`,
  dot: t`shape`,
  label: t`text`,
  cage: t`cage`,
  fill: t`shading`,
};

/** Setters hide grid lines, and set their own lines off, with what is white or clear. */
function isMask(drawn: Decoration): boolean {
  const colours = drawn.type === 'dot' ? [drawn.fill, drawn.outline] : [drawn.colour ?? 'ink'];
  return drawn.type !== 'label' && colours.every((colour) => !colour || /^#(f{6}|.{6}00)/.test(colour));
}

function tally(names: readonly Text[]): Text[] {
  const counts = new Map<Text, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => (count > 1 ? t`${name} ×${count}` : name));
}

/** A drawing is understood if a clue that is checked was read from it. */
export function clueReport(sites: readonly Site[], drawings: Decoration[], unchecked: Set<string>): ClueReport {
  const clues = sites.map(({ clue }) => clue);
  const checked = clues.filter(({ type }) => !unchecked.has(type));
  const read = new Set(checked.flatMap(({ readFrom = [] }) => readFrom));
  return {
    understood: tally(checked.map(titleOf)),
    onlyDrawn: tally([
      ...HOUSE_KINDS.filter((kind) => unchecked.has(kind)),
      ...clues.filter(({ type, readFrom }) => unchecked.has(type) && !readFrom).map(({ type }) => VARIANTS[type].title),
      ...drawings.filter((drawn, index) => !read.has(index) && !isMask(drawn)).map(({ type }) => DRAWN[type]),
    ]),
  };
}
