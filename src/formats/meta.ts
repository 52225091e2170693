import { isObject, mismatch } from '../codecs/fields.js';
import type { Meta } from '../model/puzzle.js';

function readText(json: unknown, path: string): string | undefined {
  if (json === undefined || json === null) return undefined;
  const lines: unknown[] = Array.isArray(json) ? json : [json];
  if (lines.some((line) => typeof line !== 'string' && typeof line !== 'number')) throw mismatch(path, 'text', json);
  return lines.join('\n').trim() || undefined;
}

/** Only the web is linked to. An address that starts with its host gets a scheme. */
function readUrl(json: unknown, path: string): string | undefined {
  const url = readText(json, path);
  if (!url || /^https?:\/\//i.test(url)) return url;
  if (/^[^/?#]*:/.test(url)) return undefined;
  return /^[\w-]+\.(?!html?\b)\w/.test(url) ? `https://${url}` : url;
}

function readAction(json: unknown): Meta['action'] {
  if (json === undefined || json === null) return undefined;
  if (!isObject(json) || json.url === undefined) throw mismatch('meta.action', 'an object with label and url', json);
  const url = readUrl(json.url, 'meta.action.url');
  return url ? { label: readText(json.label, 'meta.action.label') ?? url, url } : undefined;
}

/** Metadata from any format. A text may be a number or a list of lines. Empty and unknown fields are left out. */
export function readMeta(json: unknown): Meta {
  if (json === undefined || json === null) return {};
  if (!isObject(json)) throw mismatch('meta', 'an object with title, author and so on', json);
  const meta: Meta = {
    title: readText(json.title, 'meta.title'),
    author: readText(json.author, 'meta.author'),
    authorUrl: readUrl(json.authorUrl, 'meta.authorUrl'),
    copyright: readText(json.copyright, 'meta.copyright'),
    license: readText(json.license, 'meta.license'),
    rules: readText(json.rules, 'meta.rules'),
    message: readText(json.message, 'meta.message'),
    action: readAction(json.action),
  };
  return Object.fromEntries(Object.entries(meta).filter(([, value]) => value));
}
