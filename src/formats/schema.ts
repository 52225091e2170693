import { LABELS, readToken, type Alphabet } from '../codecs/alphabet.js';
import type { Field } from '../codecs/fields.js';
import { GENRES } from '../genres/lists/genres.js';
import { range } from '../model/board.js';
import { MAX_SIDE } from '../model/limits.js';
import type { Json } from '../model/puzzle.js';
import { MOVE_GENRES } from '../moves/genres.js';
import { VERSION } from './native.js';

type Schema = Record<string, Json | undefined>;

const PRINTABLE = range(94, 33).map((code) => String.fromCharCode(code));

/** A line of clues: spaced, as a list, or in a grid also packed. */
function lineSchema(alphabet: Alphabet, mayBePacked: boolean): Schema {
  const characters = PRINTABLE.filter((character) => readToken(character, alphabet) !== undefined);
  const character = `[${characters.join('').replace(/[\\\]^[-]/g, '\\$&')}]`;
  const token = alphabet === LABELS ? '\\S+' : `(${alphabet.pattern.source.replace(/^\^|\$$/g, '')}|${character})`;
  const spaced = `\\s*(${token}(\\s+${token})*\\s*)?`;
  const entry = { anyOf: [{ type: 'string', pattern: `^(${token})?$` }, { type: 'integer' }, { type: 'null' }] };
  return {
    description: `Each entry is ${alphabet.expected}, or . for none.`,
    anyOf: [
      { type: 'string', pattern: mayBePacked ? `^(${character}+|${spaced})$` : `^${spaced}$` },
      { type: 'array', items: entry },
    ],
  };
}

function gridSchema(alphabet: Alphabet): Schema {
  return { type: 'array', minItems: 1, maxItems: MAX_SIDE, items: lineSchema(alphabet, true) };
}

function mayBeMissing({ shape }: Field<unknown>): boolean {
  return shape.kind === 'optional';
}

function schemaOf({ shape }: Field<unknown>): Json {
  switch (shape.kind) {
    case 'grid':
      return gridSchema(shape.alphabet);
    case 'rooms':
      return gridSchema(LABELS);
    case 'line':
      return lineSchema(shape.alphabet, false);
    case 'flag':
      return { type: 'boolean' };
    case 'text':
      return { type: 'string' };
    case 'number':
      return { type: shape.whole ? 'integer' : 'number', minimum: shape.min, maximum: shape.max };
    case 'choice':
      return { enum: [...shape.options] };
    case 'list':
      return { type: 'array', items: schemaOf(shape.item) };
    case 'optional':
      return schemaOf(shape.field);
    case 'union':
      return { anyOf: Object.values(shape.options).map(schemaOf) };
    case 'custom':
      return shape.schema;
    case 'record': {
      const fields = Object.entries(shape.fields);
      return {
        type: 'object',
        properties: Object.fromEntries(fields.map(([key, field]) => [key, schemaOf(field)])),
        required: fields.filter(([, field]) => !mayBeMissing(field)).map(([key]) => key),
        additionalProperties: false,
      };
    }
  }
}

const text = (description: string): Schema => ({ type: 'string', description });

const lines = (description: string): Schema => ({
  description: `${description} A list is joined as lines.`,
  anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }],
});

const META: Schema = {
  type: 'object',
  properties: {
    title: text("The puzzle's title."),
    author: text('Who set it.'),
    authorUrl: text("An http or https link for the author's name."),
    copyright: text('A copyright notice.'),
    license: text('The terms on which it may be used.'),
    rules: lines("Replaces the genre's rules text."),
    message: lines('Shown on solving.'),
    action: {
      type: 'object',
      description: 'A call to action, shown in the footer and on solving.',
      properties: { label: text('The words of the link.'), url: text('An http or https link.') },
      required: ['url'],
    },
  },
};

/** The JSON Schema of our format. It checks the spelling of clues; whether they fit together is for `parse`. */
export function puzzleSchema(): Json {
  const genres = Object.values({ ...GENRES, ...MOVE_GENRES });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A puzzle for puzzle-player',
    type: 'object',
    properties: {
      $schema: { type: 'string' },
      version: { const: VERSION },
      genre: { enum: genres.map(({ name }) => name) },
      variant: { type: 'boolean', description: 'The puzzle has rules of its own, which are not checked.' },
      data: { type: 'object', description: "The setter's clues." },
      meta: META,
      progress: { description: "The player's state in a saved game." },
    },
    required: ['version', 'genre', 'data'],
    additionalProperties: false,
    allOf: genres.map(({ name }) => ({
      if: { properties: { genre: { const: name } }, required: ['genre'] },
      then: { properties: { data: { $ref: `#/definitions/${name}` } } },
    })),
    definitions: Object.fromEntries(genres.map(({ name, data }) => [name, schemaOf(data)])),
  };
}
