import { decodeHtmlText } from '../entities.js';

/** A value with or without its quotes, which may hold HTML entities. */
export function readString(written: string): string {
  return decodeHtmlText(written.replace(/^"(.*)"$/, '$1'));
}

export function writeString(text: string): string {
  return `"${text.replace(/[&"\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
}

/** The keyword of each field of `meta` that the keyed dialect holds. */
export const CREDITS = { title: 'title', author: 'by', copyright: 'copyright', license: 'license' } as const;
