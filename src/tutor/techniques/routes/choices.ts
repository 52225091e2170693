import type { Region } from '../../../model/coord.js';
import type { Literal } from '../../../model/network.js';
import { t, type Text } from '../../../model/phrase.js';
import type { Vocabulary } from '../vocabulary.js';
import type { Gap } from './gap.js';
import type { Path } from './path.js';

/** Comparing more pairs of routes than this would hold up the page. */
const MOST_PAIRS = 200_000;

/** The routes that an argument leaves to a gap. */
export interface Choice {
  gap: Gap;
  routes: Region[];
  /** The cells that the argument is about. */
  area: Region;
  causes(): Literal[];
  /** Its sentences, and what the routes are called after them: "such way". */
  tell(words: Vocabulary): Text[];
  name: Text;
}

/** The routes that take in the `needed` cells, which no other gap can reach. */
export function choiceOf(path: Path, gap: Gap, needed: Region = []): Choice | undefined {
  const routes = gap.routes(needed);
  if (!routes) return undefined;
  const causes = (): Literal[] => [
    ...gap.numbersInTheWay(),
    ...path.gaps().flatMap((one) => one.struckFrom(one === gap ? gap.nearby.keys() : needed)),
  ];
  if (needed.length === 0) return { gap, routes, area: [], causes, tell: () => [], name: t`way ${gap.span}` };
  const tell = (words: Vocabulary): Text[] => [
    t`only the way ${gap.span} can reach ${words.places(needed)}, so it must go there.`,
  ];
  return { gap, routes, area: needed, causes, tell, name: t`such way` };
}

/** Those of a choice's routes that leave another gap one, if not all do. */
export function sparing(choice: Choice, spared: Choice): Choice | undefined {
  if (choice.routes.length * spared.routes.length > MOST_PAIRS) return undefined;
  const routes = choice.routes.filter((route) =>
    spared.routes.some((other) => !other.some((cell) => route.includes(cell))),
  );
  if (routes.length === 0 || routes.length === choice.routes.length) return undefined;
  return {
    gap: choice.gap,
    routes,
    area: [...choice.area, ...spared.area],
    causes: () => [...choice.causes(), ...spared.causes()],
    tell: (words) => [
      ...choice.tell(words),
      ...spared.tell(words),
      t`the way ${choice.gap.span} must leave room for the way ${spared.gap.span}.`,
    ],
    name: t`such way`,
  };
}
