import { isObject, mismatch } from '../codecs/fields.js';
import type { Json, Meta } from '../model/puzzle.js';

function readText(json: unknown, path: string): string {
  const lines = [json ?? []].flat();
  if (lines.some((line) => typeof line !== 'string' && typeof line !== 'number')) throw mismatch(path, 'text', json);
  return lines.join('\n').trim();
}

/** Only the web is linked to. An address that starts with its host gets a scheme. */
function readUrl(json: unknown, path: string): string {
  const url = readText(json, path);
  if (/^https?:\/\//i.test(url)) return url;
  if (/^[^/?#]*:/.test(url)) return '';
  return /^[\w-]+\.(?!html?\b)\w/.test(url) ? `https://${url}` : url;
}

const TEXTS = ['title', 'author', 'authorUrl', 'copyright', 'license', 'rules', 'message'] as const;

/** Metadata from any format. A text may be a number or a list of lines. Empty and unknown fields are left out. */
export function readMeta(source: unknown): Meta {
  const json = source ?? {};
  if (!isObject(json)) throw mismatch('meta', 'an object', json);
  const meta: Meta = {};
  for (const key of TEXTS) {
    const text = (key === 'authorUrl' ? readUrl : readText)(json[key], `meta.${key}`);
    if (text) meta[key] = text;
  }
  const { action } = json;
  if (!action) return meta;
  if (!isObject(action) || !('url' in action)) throw mismatch('meta.action', 'an object with label and url', action);
  const url = readUrl(action.url, 'meta.action.url');
  if (url) meta.action = { label: readText(action.label, 'meta.action.label') || url, url };
  return meta;
}

/** Undefined where there is none. */
export function writeMeta(meta: Meta): Json | undefined {
  const clean = readMeta(meta);
  return Object.keys(clean).length > 0 ? (clean as Json) : undefined;
}
