import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { deflateSync } from 'node:zlib';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { decodeImage } from '../../src/cli/image.ts';
import { pictureToNonogram } from '../../src/genres/nonogram/picture/index.ts';
import { solve } from '../../src/solver/solve.ts';
import { marksOf } from '../support/boards.js';
import { seededChooser } from '../support/mutations.js';

const PAINTS = {
  _: [0, 0, 0, 0],
  '.': [255, 255, 255, 255],
  '#': [0, 0, 0, 255],
  '-': [170, 170, 170, 255],
  r: [220, 30, 30, 255],
  s: [212, 30, 30, 255],
  b: [30, 30, 220, 255],
};

/** Rows of `PAINTS`, with every character drawn as a square of this side. */
function pixelsOf(rows, side = 1) {
  const lines = rows
    .split(' ')
    .flatMap((row) => Array(side).fill([...row].flatMap((paint) => Array(side).fill(paint))));
  return {
    width: lines[0].length,
    height: lines.length,
    data: Buffer.from(lines.flat().flatMap((paint) => PAINTS[paint])),
  };
}

async function assertTraced(pixels, options, cells) {
  assert.deepEqual((await pictureToNonogram(pixels, options)).picture, marksOf({ cells }).cells);
}

describe('tracing', () => {
  test('crops to the content, and gives enlarged pixel art its own size', async () => {
    await assertTraced(pixelsOf('..... .###. .#... .....', 7), {}, '111 100');
    await assertTraced(pixelsOf('... .#. ...', 2), { crop: false }, '000 010 000');
  });

  test('scales without changing proportions', async () => {
    const corner = pixelsOf('...... .####. .#.... ......', 6);
    await assertTraced(corner, { cols: 8 }, '11111111 11111111 11000000 11000000');
    await assertTraced(corner, { rows: 4, cols: 4 }, '0000 1111 1000 0000');
  });

  test('shades by alpha, or by brightness where the shape says nothing', async () => {
    await assertTraced(pixelsOf('_._ .#. _._'), {}, '010 111 010');
    await assertTraced(pixelsOf('_._ .#. _._'), { by: 'brightness' }, '1');
    await assertTraced(pixelsOf('_.. .#. ..#'), {}, '10 01');
  });

  test('finds a threshold for a pale picture, or takes one', async () => {
    await assertTraced(pixelsOf('.... .--. .-.. ....'), {}, '11 10');
    await assertTraced(pixelsOf('#-.'), { crop: false, threshold: 0.2 }, '110');
    await assertTraced(pixelsOf('#-.'), { crop: false, threshold: 0.9, invert: true }, '001');
  });

  test('reduces to colours that can be told apart', async () => {
    const { picture, puzzle } = await pictureToNonogram(pixelsOf('..... .rsb. .b... .....', 3), { colours: 4 });
    assert.deepEqual([picture, puzzle.clues.colours], [marksOf({ cells: '112 200' }).cells, ['#d81e1e', '#1e1edc']]);
  });

  test('refuses what it cannot trace', async () => {
    const refused = (pixels, options, code, message) =>
      assert.rejects(pictureToNonogram(pixels, options), { code, message });
    await refused(pixelsOf('.. ..'), {}, 'empty', /No cell/);
    await refused(pixelsOf('__'), { colours: 2 }, 'empty', /No cell/);
    await refused(pixelsOf('#'), { rows: 201 }, 'invalid-option', /^rows is 201/);
    await refused(pixelsOf('#'), { colours: 2, invert: true }, 'invalid-option', /black and white/);
    await refused({ ...pixelsOf('#'), width: 2 }, {}, 'invalid', /four bytes/);
  });
});

describe('mending', () => {
  test('nothing is offered where line logic solves it', async () => {
    const { solvability, mended } = await pictureToNonogram(pixelsOf('## #_'), { by: 'alpha' });
    assert.deepEqual([solvability, mended], ['line-logic', undefined]);
  });

  test('the verdict is true, and the offered changes leave exactly the changed picture', async () => {
    const choose = seededChooser('noise');
    const verdicts = new Set();
    for (let round = 0; round < 24; round++) {
      const paints = round % 4 ? '__#' : '___rb';
      const rows = Array.from({ length: 7 }, () =>
        Array.from({ length: 8 }, () => paints[choose(paints.length)]).join(''),
      );
      const goal = round % 3 ? 'unique' : 'line-logic';
      const result = await pictureToNonogram(pixelsOf(rows.join(' ')), { colours: 2, goal });
      verdicts.add(result.solvability);
      assert.equal((await solve(result.puzzle)).solutions.length, result.solvability === 'several' ? 2 : 1);
      const { puzzle, picture, solvability, changes = [] } = result.mended ?? result;
      assert.ok([goal, 'line-logic'].includes(solvability) && changes.length <= 6, rows.join(' '));
      assert.deepEqual((await solve(puzzle)).solutions, [{ cells: picture }]);
      for (const { at, to } of changes) result.picture[at.row][at.col] = to;
      assert.deepEqual(result.picture, picture);
    }
    assert.ok(verdicts.has('several') && verdicts.has('unique'));
  });
});

describe('image files', () => {
  const corner = pixelsOf('..... .###. .#... .....', 8);
  const png = PNG.sync.write(corner);

  test('a JPEG is turned the way the camera was held', async () => {
    const photo = jpeg.encode(corner, 95).data;
    const exif = (orientation) =>
      Buffer.from(
        `ffe1001e457869660000 4d4d002a00000008 0001 011200030000000100 0${orientation} 0000`.replaceAll(' ', ''),
        'hex',
      );
    for (const [orientation, cells] of Object.entries({ 1: '111 100', 3: '001 111', 6: '11 01 01', 8: '10 10 11' })) {
      const file = Buffer.concat([photo.subarray(0, 2), exif(orientation), photo.subarray(2)]);
      await assertTraced(decodeImage(file), { rows: cells.split(' ').length }, cells);
    }
  });

  test('huge, damaged and foreign files are refused', () => {
    const hugePng = Buffer.from(png).fill(0x40, 17, 20);
    const hugeJpeg = jpeg.encode(corner).data;
    const frame = hugeJpeg.indexOf('ffc0', 0, 'hex');
    hugeJpeg.fill(0xf0, frame + 5, frame + 9);
    for (const file of [hugePng, hugeJpeg])
      assert.throws(() => decodeImage(file), { code: 'too-large', message: /megapixels/ });

    const zeros = deflateSync(Buffer.alloc(2 ** 20));
    const chunk = Buffer.concat([Buffer.from('\0\0\0\0IDAT'), zeros, Buffer.alloc(4)]);
    chunk.writeUInt32BE(zeros.length);
    const overfull = Buffer.concat([png.subarray(0, 33), chunk]);
    assert.throws(() => decodeImage(overfull), { code: 'invalid', message: /larger than/ });
    assert.throws(() => decodeImage(png.subarray(0, 60)), { code: 'invalid', message: /cut off/ });
    assert.throws(() => decodeImage(Buffer.from('GIF89a')), { code: 'unknown-format' });
    assert.deepEqual(decodeImage(png).data, corner.data);
  });
});
