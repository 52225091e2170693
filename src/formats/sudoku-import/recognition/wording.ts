import { NOUNS, anyOf, type Meaning } from './meanings/meaning.js';

const MAX_TEXT = 8000;
const MAX_SENTENCES = 100;
const MAX_SENTENCE = 320;

const NUMBERS = 'zero one two three four five six seven eight nine ten'.split(' ');
/** The classic rules, and not "killer sudoku rules". */
const SUDOKU_RULES =
  /((normal|standard|classic|regular|usual) |(?<![a-z\d][ -]))(\d+x\d+ )?sudoku rules( also)?( appl\w+)?/g;
/** On its own, this speaks of whatever the sentence before it does. */
const ON_REPEATS = /[.;]\s+(?=(digits|numbers|they) (may|can|must|do) ?(not )?repeat( if [a-z ]+)?(\.|\n|$))/g;
const AS_USUAL = anyOf(
  /rules? appl|^(\S+ ){1,3}(?<!not )appl(y|ies)$/,
  /(normal|standard|usual|regular) .*(rules|constraints)/,
  /(as usual|(is|are) (standard|normal))$/,
);

/** Rules under which a clue need not mean what it seems to, even where the answer happens to keep it. */
export const TWISTED = anyOf(
  // Some clues are untrue.
  /\b(liar|lying clue|wrogn|incorrect|(is|are) (false|wrong|lying|a lie))/,
  /\b(daneben|off by 1|wrong colou?r|cipher|skipped)/,
  // A cell's value is not its digit.
  /\b(doubler|tripler|negator|halver|multiplier|modifier|schr\S+dinger)/,
  /\bcounts? (as )?(double|twice|half|zero|negative)/,
  /\b(has|have) (a|an|positive|negative) value/,
  /\bvalue of an? \S+ cell/,
);

/** The words of the usual rules. A sentence with any other may well be changing them. */
const PLAIN_WORDS = new Set(
  `a add adjacent all allowed along also an and another any apart appear applies apply are arrow as ascend at attached be
  between black both bottom box bulb by cage can cannot cell circle circled clue column connected connecting consecutive
  contain corner corresponding diagonal differ difference digit direction do doe dot double down each either end equal
  even every external from give given grey grid ha have if in include increase increasing indicate indicated inside is it
  joined join killer kropki least left lie line little located lying marked may must no normal not number odd of on once
  or other outside pair per pill placed present provided quadruple ratio read reading repeat repeated repeating
  repetition right rise round row rule same sandwich sandwiched separate separated show shown side small square standard
  starting strictly sudoku sum summing surrounding that the their them there thermo thermometer this those tip to top
  total touching toward twice up upper v value when where which white with within without written x xv`.split(/\s+/),
);

/** In lower case, with numbers as figures, and without the classic rules. */
export function sentencesOf(rules: string): string[] {
  return rules
    .slice(0, MAX_TEXT)
    .normalize('NFKC')
    .replace(/([a-z,]) *\n *(?=[a-z])/g, '$1 ')
    .toLowerCase()
    .replace(/[’`]/g, "'")
    .replace(/\bgray/g, 'grey')
    .replace(/n't\b/g, ' not')
    .replace(/(, | \()(but )?not necessarily[^.,;)\n]*\)?/g, '')
    .replace(/\b[a-z]{3,5}\b/g, (word) => (NUMBERS.includes(word) ? `${NUMBERS.indexOf(word)}` : word))
    .replace(/\b(e\.g|i\.e)\./g, '')
    .replace(/:\s*\n/g, ': ')
    .replace(SUDOKU_RULES, '.')
    .replace(ON_REPEATS, ', ')
    .split(/[.!?;](?!\d)|\n/)
    .map((sentence) => sentence.trim().slice(0, MAX_SENTENCE))
    .filter((sentence) => /[a-z]/.test(sentence))
    .slice(0, MAX_SENTENCES);
}

export function speaksOf({ form, name, noun = NOUNS[form] }: Meaning, sentence: string): boolean {
  return noun.test(sentence) || !!name?.test(sentence);
}

export function states(meaning: Meaning, sentence: string): boolean {
  const { name, says, unless } = meaning;
  if (!speaksOf(meaning, sentence) || unless?.test(sentence)) return false;
  return says.test(sentence) || (!!name?.test(sentence) && AS_USUAL.test(sentence));
}

/** Whether a sentence has only the words and the numbers of the usual rules. `crusts` are the ends of a sandwich. */
export function hasUsualWords(sentence: string, crusts: readonly number[]): boolean {
  const hasOwnNumbers = /dot|kropki|\b[xv]\b|surround/.test(sentence);
  const isUsual = (number: string): boolean => /between/.test(sentence) && crusts.includes(Number(number));
  const isKnown = (word: string): boolean => PLAIN_WORDS.has(word) || PLAIN_WORDS.has(word.replace(/s$/, ''));
  const [words, numbers] = [/[a-z]{2,}/g, /\d+/g].map((pattern) => sentence.match(pattern) ?? []);
  return words.every(isKnown) && (hasOwnNumbers || numbers.every(isUsual));
}

/** A name such as "Killer cages", above the sentences that state the rule. */
export const isHeading = (sentence: string): boolean => sentence.split(' ').length < 3 && !AS_USUAL.test(sentence);
