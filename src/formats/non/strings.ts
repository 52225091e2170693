import { decodeEntities } from '../paste.js';

const SIGNS: Record<string, string> = { copy: '©', reg: '®', szlig: 'ß', ndash: '–', mdash: '—', rsquo: '’' };

/** Combining marks, by the ending of the entities that use them: `&eacute;`. */
const ACCENTS: Record<string, number> = {
  grave: 0x300,
  acute: 0x301,
  circ: 0x302,
  tilde: 0x303,
  uml: 0x308,
  ring: 0x30a,
  cedil: 0x327,
};

function decodeNamed(entity: string, name: string): string {
  if (Object.hasOwn(SIGNS, name)) return SIGNS[name];
  const accent = name.slice(1);
  return Object.hasOwn(ACCENTS, accent) ? (name[0] + String.fromCharCode(ACCENTS[accent])).normalize() : entity;
}

/** A value with or without its quotes, which may hold HTML entities. */
export function readString(written: string): string {
  return decodeEntities(written.replace(/^"(.*)"$/, '$1').replace(/&([a-z]{2,7});/gi, decodeNamed));
}

export function writeString(text: string): string {
  return `"${text.replace(/[&"\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
}

/** The keyword of each field of `meta` that the keyed dialect holds. */
export const CREDITS = { title: 'title', author: 'by', copyright: 'copyright', license: 'license' } as const;
