// Keeps every text within `MOST_WORDS`, whatever the puzzle and the language.
import { sentence, t, type Phrase, type Text, type Translations } from '../../model/phrase.js';

export const MOST_WORDS = 60;

/** What a text that is too long gives up, from the first to the last. */
const CUTS = ['asides', 'lists', 'repeats', 'causes', 'rules', 'effects'] as const;

export type Cut = (typeof CUTS)[number];

interface Abridgeable extends Phrase {
  readonly cut: Cut;
  readonly brief: Text;
}

/** Words that give way to `brief` if their text is too long. A whole sentence may give way to nothing. */
export function orBriefly(full: Text, cut: Cut, brief: Text = ''): Abridgeable {
  return { ...t`${full}`, cut, brief };
}

function isAbridgeable(phrase: Phrase): phrase is Abridgeable {
  return 'cut' in phrase;
}

function abridged(text: Text, cuts: readonly Cut[]): Text {
  if (typeof text === 'string' || cuts.length === 0) return text;
  if (isAbridgeable(text) && cuts.includes(text.cut)) return abridged(text.brief, cuts);
  return t(text.parts, ...text.blanks.map((blank) => (typeof blank === 'number' ? blank : abridged(blank, cuts))));
}

function spoken(sentences: readonly Text[], cuts: readonly Cut[], translations?: Translations): string[] {
  // A rule that is quoted in brackets gives up its full stop.
  return sentences
    .map((text) => sentence(abridged(text, cuts), translations).replace(/\.([);])/g, '$1'))
    .filter(Boolean);
}

function wordsIn(text: string): string[] {
  return text.split(/\s+/);
}

/** The fullest paragraph that is short enough, if the cuts up to `last` make one. */
export function fitted(
  sentences: readonly Text[],
  translations?: Translations,
  last: Cut = 'effects',
): string | undefined {
  for (let made = 0; made <= CUTS.indexOf(last) + 1; made++) {
    const paragraph = spoken(sentences, CUTS.slice(0, made), translations).join(' ');
    if (wordsIn(paragraph).length <= MOST_WORDS) return paragraph;
  }
  return undefined;
}

function piecesOf(said: string): string[] {
  const words = wordsIn(said);
  const pieces: string[] = [];
  while (words.length > MOST_WORDS) pieces.push(`${words.splice(0, MOST_WORDS).join(' ')}…`);
  return [...pieces, words.join(' ')];
}

/** One paragraph if it can be, or else several. They part within a sentence only if that is too long by itself. */
export function paragraphs(sentences: readonly Text[], translations?: Translations): string[] {
  const whole = fitted(sentences, translations);
  if (whole !== undefined) return [whole];
  const [first, ...rest] = spoken(sentences, ['lists'], translations).flatMap(piecesOf);
  const filled = [first];
  for (const piece of rest) {
    const joined = `${filled[filled.length - 1]} ${piece}`;
    if (wordsIn(joined).length > MOST_WORDS) filled.push(piece);
    else filled[filled.length - 1] = joined;
  }
  return filled;
}
