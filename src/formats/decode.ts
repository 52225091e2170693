function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Puzzles are mostly ASCII, so without a byte-order mark every other byte is zero.
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, index) => byte || zeros[index % 2]++);
  if (Math.max(...zeros) * 8 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** What an XML file declares, unless that is UTF-8, which is often declared wrongly, or is unknown here. */
function declaredDecoder(text: string): TextDecoder | undefined {
  const label = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(text)?.[1];
  try {
    return label ? new TextDecoder(label) : undefined;
  } catch {
    return undefined;
  }
}

/** The text of a file in UTF-8, UTF-16, Windows-1252, or the encoding that it declares. */
export function decodeText(file: Uint8Array | ArrayBuffer): string {
  const bytes = new Uint8Array(file);
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb;
  if (hasMark || !text.includes('\ufffd')) return text;
  const declared = declaredDecoder(text);
  // Windows-1252 almost never forms a valid sequence, so one of those outweighs a stray byte.
  if (!declared && /[\u00a0-\u017f\u2010-\u20ac]/.test(text)) return text;
  // Unless it streams, Node reads this encoding as Latin-1, which lacks the curly quotes and dashes.
  return (declared ?? new TextDecoder('windows-1252')).decode(bytes, { stream: true });
}
