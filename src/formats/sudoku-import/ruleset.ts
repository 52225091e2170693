import { HOUSE_KINDS } from '../../genres/sudoku/layout.js';
import { VARIANTS } from '../../genres/sudoku/variants/index.js';
import type { Clue } from '../../genres/sudoku/variants/variant.js';

/** Words by which setters speak of constraints, each with the types that they may mean. */
const SUBJECTS: readonly (readonly [words: RegExp, types: RegExp])[] = [
  [/cage|killer/, /^cage/],
  [/little killer|diagonal|arrow|outside/, /little-killer/],
  [/arrow|circle|pill/, /arrow/],
  [/thermo|bulb|inequalit/, /thermometer/],
  [/dot|kropki|consecutive|ratio/, /difference|ratio|nonconsecutive/],
  [/\b(x|v|xv)s?\b/, /^[xv]$|xv/],
  [/knight/, /knight/],
  [/\bking|touch|diagonally/, /king/],
  [/diagonal/, /diagonal/],
  [/disjoint|same (\w+ )?(position|place|cell)/, /disjoint/],
  [/quad|circle/, /quadruple/],
  [/\bodd|circle/, /odd/],
  [/even|square/, /even/],
  [/m(in|ax)\b|m(in|ax)imum|fortress|gr[ae]y cell/, /imum/],
  [/clone/, /clone/],
  [/extra|windoku|(shaded|gr[ae]y|colou?red) (region|area|cell)/, /extra-region/],
  [/index|position|1-?5-?9/, /indexer/],
  [/outside|clue|sandwich|x.?sum|skyscraper|building/, /sandwich|x-sum|skyscraper/],
];

const MAX_SENTENCES = 500;

const LINE_WORDS = /line|stripe|renban|whisper|palindrome|nabner|zipper|diamond/;
const CLASSIC = /\b(rows?|columns?)\b.*\b(once|all|repeat|contain|1 ?(-|to))|\bonce\b.*\brow/;
const USUAL_RULES = /((normal|standard|classic|regular) )?sudoku rules( also)?( appl\w+)?/g;
/** What the classic rules never speak of. */
const VARIANT_WORDS = /adjacent|neighbou?r|consecutive|knight|\bking|diagonal|\bsum|2x2|\bodd\b|parity/;
const ENGLISH = /\b(the|an?|and|of|is|to|rules?|digits?|normal|classic|cages?|lines?)\b/;
/** What a rule has in it, and a greeting or a story seldom does. */
const RULE_WORDS =
  /\b(digit|cell|number|value)s?\b.*\b(must|cannot|can't|not|sums?|adds?|differ|contains?|are|is|ha(s|ve))\b|\bmust\b|rules? appl|anti.?k/;
/** Rules that no constraint of ours holds, whatever else the sentence speaks of. */
const FOREIGN = /\b(prime|magic|shade |loop|snake|queen|toroid|product|multipl(y|ied)|average|yin|chaos)/;
/** Rules under which no clue need mean what it seems to. */
const TWISTS = /\b(liar|wrogn|(is|are) (false|wrong|lying|a lie)|doubler|negator|halver|daneben|off by one|cipher)/;
const NO_SUDOKU = /sudoku rules do(es)? ?n.t apply|\bno (normal|standard|classic) sudoku|schr\S+dinger/;

/** "Digits may repeat in a cage", but not "no digit may repeat in a cage". */
function mayRepeatIn(place: string, sentence: string): boolean {
  const within = `in ((a|the|each|any|same|killer) )*${place}`;
  return (
    !/\bno\b/.test(sentence) &&
    new RegExp(`(may|can) repeat (with)?${within}|${within}\\w* (may|can) repeat`).test(sentence)
  );
}

/** What a setter's rules text says beyond the constraints that the link lists. */
export interface Reading {
  /** Some sentence seems to state a rule that none of the constraints accounts for. */
  addsRules: boolean;
  /** Houses and constraints to which it gives another meaning. */
  drawnOnly: string[];
  cagesMayRepeat: boolean;
}

/**
 * Goes by key words in English, and errs towards doubt. It is part of the transcription, on which ids depend, so new
 * words belong in the recognition.
 */
export function readRuleset(ruleset: string, clues: readonly Clue[]): Reading {
  const text = ruleset.slice(0, 20_000).toLowerCase();
  const types = [...new Set(clues.map(({ type }) => type))];
  const drawnOnly = new Set<string>(NO_SUDOKU.test(text) ? HOUSE_KINDS : []);
  if (TWISTS.test(text)) for (const type of types) drawnOnly.add(type);

  let [addsRules, cagesMayRepeat] = [text.length > 20 && !ENGLISH.test(text), false];
  for (const whole of text.replace(USUAL_RULES, '. ').split(/[.!?;](?:\s|$)|\n/, MAX_SENTENCES)) {
    const sentence = whole.slice(0, 400);
    ['row', 'column', '(box|region)'].forEach((place, index) => {
      if (mayRepeatIn(place, sentence)) drawnOnly.add(HOUSE_KINDS[index]);
    });
    cagesMayRepeat ||= mayRepeatIn('cage', sentence);
    const subjects = types.filter(
      (type) =>
        (VARIANTS[type].picks === 'line' && LINE_WORDS.test(sentence)) ||
        SUBJECTS.some(([words, meant]) => meant.test(type) && words.test(sentence)),
    );
    const isAccountedFor = subjects.length > 0 || /fog|(may|can) repeat|given/.test(sentence);
    const statesRule = VARIANT_WORDS.test(sentence) || (RULE_WORDS.test(sentence) && !CLASSIC.test(sentence));
    addsRules ||= FOREIGN.test(sentence) || (statesRule && !isAccountedFor);
    if (!/product|multipl(y|ied)|average|cage.*\b(difference|ratio|quotient)/.test(sentence)) continue;
    for (const type of subjects) if (/cage|killer|arrow/.test(type)) drawnOnly.add(type);
  }

  return { addsRules, drawnOnly: [...drawnOnly], cagesMayRepeat };
}

/** The first range of digits that a text names. */
export function digitRangeIn(ruleset: string): [number, number] | undefined {
  const text = ruleset.slice(0, 20_000).toLowerCase();
  const range = /(?:digits|numbers)(?: from)? ([01]) ?(?:[-–]|to|through) ?(\d\d?)\b/.exec(text);
  return range ? [Number(range[1]), Number(range[2])] : undefined;
}
