import { characterEntitiesHtml4 } from 'character-entities-html4';
import { decodeEntities } from './paste.js';

/** Combining marks, by the ending of the entities that use them: `&eacute;`. */
const ACCENTS: Record<string, number> = {
  grave: 0x300,
  acute: 0x301,
  circ: 0x302,
  tilde: 0x303,
  uml: 0x308,
  ring: 0x30a,
  caron: 0x30c,
  cedil: 0x327,
};

function decodeNamed(entity: string, name: string): string {
  // The ampersand goes last, so that it starts no new entity.
  if (name !== 'amp' && name !== 'nbsp' && Object.hasOwn(characterEntitiesHtml4, name))
    return characterEntitiesHtml4[name];
  const accent = name.slice(1);
  return Object.hasOwn(ACCENTS, accent) ? (name[0] + String.fromCharCode(ACCENTS[accent])).normalize() : entity;
}

/** Text with its HTML entities as characters, those with names too. */
export function decodeHtmlText(text: string): string {
  return decodeEntities(text.replace(/&([a-z][a-z\d]{1,7});/gi, decodeNamed));
}
