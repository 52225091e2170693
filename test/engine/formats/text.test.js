import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { connectedRooms } from '../../../src/codecs/rooms.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { parse } from '../../../src/formats/parse.ts';
import { serialize, writeGridText } from '../../../src/formats/serialize.ts';
import { range } from '../../../src/model/board.ts';
import { puzzleOf } from '../../support/boards.js';
import { assertRefused } from '../../support/samples.js';

const asText = (source, genre) => serialize(parse(source, { genre }), { format: 'text' });

describe('grid text', () => {
  test('errors give the line as an editor numbers it', () => {
    assertRefused(
      'Title\r\n\r\n2 2\r\nx -\r\n\r\n- q',
      'invalid',
      /^Line 6 has "q" in cell 2; expected x for a wall/,
      'akari',
    );
    assertRefused('\n2 3\nx - -\n- -', 'invalid', 'Line 4 has 2 cells; expected 3.', 'akari');
    assertRefused('2,3\nx,,\n-,-,-,x', 'invalid', 'Line 3 has 4 cells; expected 3.', 'akari');
    assertRefused('2 2\nx -\n- -\n- -', 'invalid', /^Line 4 is left over/, 'akari');
    assertRefused('3 2\nx -\n- -\n', 'truncated', /ends at line 3/, 'akari');
    assertRefused('x - x\n- - -', 'invalid', /^Line 1 is "x - x"; expected rows and columns/, 'akari');
  });

  test('it needs a genre, which may be spelt as people do', () => {
    assertRefused('2 2\nx -\n- -', 'genre-needed', /akari.*killer/);
    assertRefused('2 2\nx -\n- -', 'unknown-genre', /"akira".*akari/, 'akira');
    for (const genre of ['Akari', ' Light Up ', 'ａｋａｒｉ']) assert.equal(parse('1 1\nx', { genre }).genre, 'akari');
  });

  test('a grid of another genre is never taken for a Sudoku', () => {
    assertRefused('4 4\n1 - - -\n- 2 - -\n- - 3 -\n- - - 1', 'genre-needed', /genre/);
  });

  test('cells may be packed, and numbers formatted as a spreadsheet does', () => {
    for (const text of ['2x3\nx.2\n...', '2.0,3.0\nx,,2.0\n,,', '2 3\n| x | . | 02 |\n| . | . | . |']) {
      assert.equal(asText(text, 'akari'), '2 3\nx - 2\n- - -');
    }
  });

  test('an empty row in a spreadsheet is a row where it is needed, and refused where it could be either', () => {
    assert.equal(asText('3,2\n,\nx,\n,', 'akari'), '3 2\n- -\nx -\n- -');
    assert.equal(asText('2,2\n,\nx,\n,\n,1\n,', 'akari'), '2 2\nx -\n- 1');
    assertRefused('2,2\n,\nx,\n,', 'invalid', /^Line 4 is left over/, 'akari');
  });

  test("commas inside Kakuro's clues do not part cells", () => {
    const clean = '2 3\n- 1, 2,\n,3 0 0';
    for (const text of ['2,3,\n-,"1,","2,"\n",3",0,0', '2;3\n;1,;2,\n,3;0;0', '2\t3\n-\t1,\t2,\n,3\t0\t0']) {
      assert.equal(asText(text, 'kakuro'), clean);
    }
  });

  test('rooms take any label, and tell capitals apart', () => {
    const rooms = (labels) => asText(`1 3\n- - -\n${labels}`, 'suguru').split('\n')[2];
    for (const labels of ['b B B', 'a, b, b', '1,1 1,2 1,2']) assert.equal(rooms(labels), '1 2 2');
  });

  test('a label that is used twice makes two rooms, where rooms are connected', () => {
    assert.deepEqual(
      connectedRooms([
        [0, 1, 0],
        [-1, 1, 1],
      ]),
      [
        [0, 1, 2],
        [-1, 1, 1],
      ],
    );
  });

  test('writing tells the genre that reads the text back', () => {
    const unruly = puzzleOf('takuzu', { grid: ['0.', '..'], distinctLines: false });
    assert.deepEqual(writeGridText(unruly), { text: '2 2\n0 -\n- -', genre: 'unruly' });
  });
});

describe('a Sudoku without a size line', () => {
  /** Every third cell of a valid grid, and 0 elsewhere. */
  function digits(size, boxHeight) {
    const digitAt = (row, col) => (((row * size) / boxHeight + Math.floor(row / boxHeight) + col) % size) + 1;
    return range(size).map((row) => range(size).map((col) => ((row * 2 + col) % 3 ? 0 : digitAt(row, col))));
  }

  function assertReads(grid, ...texts) {
    const id = puzzleId(puzzleOf('sudoku', { grid: grid.map((row) => row.map((digit) => digit || null)) }));
    for (const text of texts) {
      for (const genre of [undefined, 'sudoku']) assert.equal(puzzleId(parse(text, { genre })), id, text);
    }
  }

  const spell = (grid, symbols, between = '', rowEnd = '') =>
    grid.map((row) => row.map((digit) => symbols[digit]).join(between)).join(rowEnd);

  test('may be one line or a grid, in four sizes', () => {
    for (const grid of [digits(4, 2), digits(6, 2), digits(9, 3)]) {
      for (const blank of ['.', '0', '-']) {
        const symbols = `${blank}123456789`;
        assertReads(grid, spell(grid, symbols), spell(grid, symbols, '', '\n'), spell(grid, symbols, ' ', '\r\n'));
        assertReads(grid, `Sunday, no. 3\n${spell(grid, symbols, ',', '\n')}`, `17\n${spell(grid, symbols)}`);
      }
      assertReads(grid, spell(grid, ['', ...'123456789'], '\t', '\n'));
    }
  });

  test('may have rulers, groups or line breaks', () => {
    const grid = digits(9, 3);
    const ruled = (symbols, row, ruler, rim) => {
      const rows = spell(grid, symbols, '', '\n')
        .split('\n')
        .map((line) => line.replace(/(...)(...)(...)/, row));
      return [rim, ...rows.slice(0, 3), ruler, ...rows.slice(3, 6), ruler, ...rows.slice(6), rim].join('\n');
    };
    assertReads(
      grid,
      ruled('.123456789', '$1|$2|$3', '---+---+---', ''),
      ruled('0123456789', '$1 $2 $3', '', ''),
      ruled('0123456789', '|$1|$2|$3|', '-------------', '-------------'),
      ruled('.123456789', '| $1 | $2 | $3 |', ':-----+-----+-----:', '.-----.-----.-----.'),
      ruled('-123456789', '│$1│$2│$3│', '├───┼───┼───┤', '+---+---+---+'),
      spell(grid, '.123456789').replace(/.{35}/g, '$&\n'),
      spell(grid, '.123456789', '', '|'),
      spell(grid, '．１２３４５６７８９'),
    );
  });

  test('may write 16×16 with letters in three ways, or with numbers', () => {
    const grid = digits(16, 4);
    const alphabets = ['.123456789ABCDEFG', '0123456789abcdefg', '.ABCDEFGHIJKLMNOP', '.0123456789ABCDEF'];
    assertReads(grid, ...alphabets.map((symbols) => spell(grid, symbols)), spell(grid, range(17), ' ', '\n'));
  });

  test('says what is wrong with it', () => {
    const grid = digits(9, 3);
    assertRefused(spell(grid, '.123456789').slice(0, 70), 'truncated', /^Line 1 has 70 .* cut off/);
    assertRefused(`\n${spell(grid, '.123456789', '', '\n')}1`, 'invalid', /^Line 10 /);
    assertRefused('9...............', 'invalid', /r1c1/);
  });
});

test('a game ID of Unequal needs no genre', () => {
  assert.equal(parse('2:0R,0,0,0,').genre, 'futoshiki');
});
