import { embedded, isWebPage } from '../../formats/addresses.js';
import { decodeText } from '../../formats/decode.js';
import { checkLength } from '../../formats/size.js';
import { PuzzleError } from '../../model/errors.js';

const PAGE_ADDRESS = /^(blob|data):|^[^?#]*\.html?($|[?#])/i;

/** Fetches a puzzle file as text, and stops reading as soon as it is past the limit. The caller aborts the rest. */
export async function download(url: string, signal: AbortSignal): Promise<string> {
  const failed = (reason: string): PuzzleError => new PuzzleError('load-failed', `Could not load ${url}: ${reason}.`);
  const unreachable = (): never => {
    throw failed('the server cannot be reached, or does not let this page read the file');
  };
  const response = await fetch(url, { signal }).catch(unreachable);
  if (!response.ok) throw failed(`the server answered ${response.status} ${response.statusText}`.trim());
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  for (let length = 0; reader;) {
    const { value } = await reader.read().catch(unreachable);
    if (!value) break;
    chunks.push(value);
    length += value.length;
    checkLength(length);
  }
  const text = decodeText(new Uint8Array(await new Blob(chunks).arrayBuffer()));
  // Many sites answer for a missing file with their front page, which may well hold some other puzzle.
  const isPageAskedFor = [url, response.url].every((address) => PAGE_ADDRESS.test(address));
  if (isWebPage(text) && !(isPageAskedFor && embedded(text.trim()))) {
    throw failed('a web page came in place of the file. Check the address');
  }
  return text;
}
