import { inflateSync } from 'node:zlib';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import type { Pixels } from '../model/pixels.js';
import { PuzzleError } from '../model/errors.js';

const MAX_MEGAPIXELS = 50;
const MAX_SIDE = 30_000;

/** Four channels of 16 bits, and at worst a filter byte. */
const MOST_PNG_BYTES_PER_PIXEL = 9;
const ORIENTATION_TAG = 0x0112;

function tooLarge(): PuzzleError {
  return new PuzzleError(
    'too-large',
    `This picture is larger than the limit of ${MAX_MEGAPIXELS} megapixels or ${MAX_SIDE} pixels a side.`,
  );
}

/** pngjs believes the size in any header, and inflates interlaced data without a limit, so both are checked first. */
function readPng(file: Buffer): Pixels {
  const chunks: Buffer[] = [];
  let area = 0;
  for (let at = 8; at + 12 <= file.length; at += 12 + file.readUInt32BE(at)) {
    const type = file.toString('latin1', at + 4, at + 8);
    const body = file.subarray(at + 8, at + 8 + file.readUInt32BE(at));
    if (type === 'IEND') break;
    if (type === 'IDAT') chunks.push(body);
    if (type !== 'IHDR') continue;
    const [width, height] = [body.readUInt32BE(0), body.readUInt32BE(4)];
    area = width * height;
    if (area > MAX_MEGAPIXELS * 1e6 || Math.max(width, height) > MAX_SIDE) throw tooLarge();
  }
  inflateSync(Buffer.concat(chunks), { maxOutputLength: MOST_PNG_BYTES_PER_PIXEL * area });
  return PNG.sync.read(file);
}

/** The Exif orientation, from 1 to 8, in which a camera says how it was held. */
function orientationOf(file: Buffer): number {
  const start = file.subarray(0, 2 ** 16).indexOf('Exif\0\0', 0, 'latin1');
  const tiff = file.subarray(start + 6, start < 0 ? 0 : undefined);
  const isLittleEndian = tiff[0] === 0x49;
  const read = (at: number, bytes: number): number => {
    if (at + bytes > tiff.length) return 0;
    return isLittleEndian ? tiff.readUIntLE(at, bytes) : tiff.readUIntBE(at, bytes);
  };
  const directory = read(4, 4);
  for (let entry = 0; entry < read(directory, 2); entry++) {
    const at = directory + 2 + 12 * entry;
    if (read(at, 2) === ORIENTATION_TAG) return read(at + 8, 2);
  }
  return 1;
}

function upright(stored: Pixels, orientation: number): Pixels {
  if (orientation < 2 || orientation > 8) return stored;
  const isTurned = orientation > 4;
  const [flipsX, flipsY] = [
    [2, 3, 7, 8],
    [3, 4, 6, 7],
  ].map((those) => those.includes(orientation));
  const [width, height] = isTurned ? [stored.height, stored.width] : [stored.width, stored.height];
  const data = new Uint8Array(stored.data.length);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [across, down] = isTurned ? [y, x] : [x, y];
      const from =
        (flipsY ? stored.height - 1 - down : down) * stored.width + (flipsX ? stored.width - 1 - across : across);
      for (let channel = 0; channel < 4; channel++) data[to++] = stored.data[4 * from + channel];
    }
  }
  return { width, height, data };
}

function readJpeg(file: Buffer): Pixels {
  const stored = jpeg.decode(file, { useTArray: true, maxResolutionInMP: MAX_MEGAPIXELS, maxMemoryUsageInMB: 1280 });
  return upright(stored, orientationOf(file));
}

export function decodeImage(file: Buffer): Pixels {
  const isPng = file.toString('latin1', 0, 4) === '\x89PNG';
  if (!isPng && file.toString('hex', 0, 2) !== 'ffd8') {
    throw new PuzzleError('unknown-format', 'This file is not a PNG or a JPEG. Save the picture as one of those.');
  }
  try {
    return isPng ? readPng(file) : readJpeg(file);
  } catch (error) {
    if (error instanceof PuzzleError) throw error;
    const { message } = error as Error;
    if (/^max(Resolution|Memory)/.test(message)) throw tooLarge();
    throw new PuzzleError(
      'invalid',
      `This ${isPng ? 'PNG' : 'JPEG'} is damaged, cut off or of a rare kind (${message}).`,
    );
  }
}
