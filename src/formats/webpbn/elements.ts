import { PuzzleError } from '../../model/errors.js';
import { decodeHtmlText } from '../entities.js';

export interface Element {
  attributes: string;
  content: string;
}

/** Drops comments, and escapes what stands in CDATA. An entity that a DTD declares is never expanded. */
export function withoutAsides(xml: string): string {
  return xml.replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (_, data = '') =>
    data.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  );
}

/** The format nests no element in another of its name, so that finding them takes no tree. */
export function elementsIn(xml: string, name: string): Element[] {
  const opening = new RegExp(`<${name}(\\s[^<>]*?)?(/?)>`, 'g');
  const elements: Element[] = [];
  for (let found; (found = opening.exec(xml));) {
    const start = opening.lastIndex;
    const end = found[2] ? start : xml.indexOf(`</${name}`, start);
    if (end < 0) throw new PuzzleError('truncated', `This XML looks cut off: a <${name}> has no end.`);
    elements.push({ attributes: found[1] ?? '', content: xml.slice(start, end) });
    opening.lastIndex = end;
  }
  return elements;
}

export function attributeOf({ attributes }: Element, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(attributes)?.[2];
}

export const textIn = (xml: string, name: string): string => decodeHtmlText(elementsIn(xml, name)[0]?.content ?? '');
