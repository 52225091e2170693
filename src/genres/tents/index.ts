import { cellsOf, toGrid, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, tokenLine, type ValueOf } from '../../codecs/fields.js';
import { numbers, withGaps } from '../../codecs/packings.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import type { Drawing } from '../../model/look.js';
import type { PaintPen } from '../../model/pen.js';
import { listOf, t, type Text } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { matching } from '../../rules/counting/matching.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor } from '../shared/clues.js';
import { lineCounts } from '../shared/line-counts.js';
import type { Noun } from '../shared/quota.js';
import { sameTotals } from '../shared/totals.js';
import { noneTouch } from '../shared/touching.js';

const TREES: Alphabet = { pattern: /^x$/, expected: 'x for a tree' };
const COUNTS: Alphabet = { pattern: /^(0|[1-9]\d{0,2}|\?)$/, expected: 'a number of tents' };

const data = record({ top: tokenLine(COUNTS), left: tokenLine(COUNTS), grid: tokenGrid(TREES) });

const TENTS: PaintPen = {
  type: 'paint',
  marks: [
    { value: 1, name: t`a tent`, glyph: 'tent' },
    { value: 0, name: t`empty`, glyph: 'dot' },
  ],
};

const TENT: Noun = [t`tent`, t`tents`];

const MAX_BLANKS_AFTER_TREE = 17;

/** A tree's character also counts the blanks after it. */
const treePacking = withGaps({
  firstGap: 'i',
  read(first, reader) {
    const blanks = parseInt(first, MAX_BLANKS_AFTER_TREE + 1);
    if (Number.isNaN(blanks)) throw reader.unexpected(first);
    return ['x', ...new Array<Token>(blanks).fill('')];
  },
  write(tokens, index) {
    let blanks = 0;
    while (tokens[index + 1 + blanks] === '' && blanks < MAX_BLANKS_AFTER_TREE) blanks++;
    return [blanks.toString(36), 1 + blanks];
  },
});

function awayFromTrees(board: Board, region: Region): Constraint {
  return count({
    region,
    max: 0,
    wording: () => ({
      name: t`the cells away from all trees`,
      demand: t`a tent must stand beside a tree.`,
      broken: ({ at }) => t`the tent at ${board.name(at[0])} has no tree beside it.`,
    }),
  });
}

const pitchesBy = (board: Board, tree: Position): Region =>
  board.neighbours(tree).filter((cell) => board.isFloor(cell));

/** Groups the trees that compete for cells, so that each group can be paired off by itself. */
function groves(board: Board, trees: Region): Region[] {
  const groups = new DisjointSets(board.size);
  for (const tree of trees) for (const cell of pitchesBy(board, tree)) groups.join(tree, cell);
  const found: Position[][] = [];
  for (const tree of trees) (found[groups.find(tree)] ??= []).push(tree);
  return found.filter(Boolean);
}

function pairedOff(board: Board, trees: Region): Constraint {
  const choices = new Map(trees.map((tree) => [tree, pitchesBy(board, tree)]));
  const names = (cells: Region): Text => listOf([...cells].sort((a, b) => a - b).map((cell) => board.name(cell)));
  return matching({
    role: 'pairing',
    region: [...new Set([...choices.values()].flat())],
    choices,
    wording: () => ({
      name: t`the pairing of trees and tents`,
      demand: t`every tree needs a tent of its own.`,
      broken({ kind, at }) {
        if (kind === 'too-many') return t`the tents at ${names(at)} cannot each have a tree of their own.`;
        return at.length > 1
          ? t`the trees at ${names(at)} cannot each have a tent of their own.`
          : t`the tree at ${names(at)} has no tent.`;
      },
      because: {
        'needs-partner': t`every tree needs a tent of its own`,
        'one-partner': t`every tent needs a tree of its own`,
      },
      explain({ argument, at, value }) {
        if (argument !== 'one-partner' || value !== 0) return undefined;
        const beside = trees.filter((tree) => pitchesBy(board, tree).some((cell) => at.includes(cell)));
        return beside.length > 1
          ? t`a tent there would have no tree: those at ${names(beside)} need their tents elsewhere`
          : t`a tent there would have no tree: the one at ${names(beside)} needs its tent elsewhere`;
      },
    }),
  });
}

/** The pairing implies this, but it is where people start. */
function someTentBy(board: Board, tree: Position): Constraint {
  return count({
    role: 'tree',
    region: pitchesBy(board, tree),
    min: 1,
    about: tree,
    wording() {
      const name = t`the tree at ${board.name(tree)}`;
      return { name, demand: t`${name} needs a tent beside it.` };
    },
  });
}

export const tents: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.tents,
  rules:
    'Give every tree a tent of its own, in a cell that shares a side with it. Tents never touch, not even diagonally. ' +
    'A number tells how many tents stand in its row or column.',
  data,
  texts: {
    tents: {
      read: (reader) => ({
        top: reader.line(COUNTS, reader.cols),
        left: reader.line(COUNTS, reader.rows),
        grid: reader.grid(TREES),
      }),
      write: ({ top, left, grid }) => [[left.length, top.length], top, left, ...grid],
    },
  },
  link: {
    read(reader) {
      const { rows, cols } = reader;
      const counts = numbers.read(reader, cols + rows);
      const grid = toGrid(treePacking.read(reader, rows * cols), cols);
      return { top: counts.slice(0, cols), left: counts.slice(cols), grid };
    },
    write: ({ top, left, grid }) => ({
      rows: left.length,
      cols: top.length,
      body: `${numbers.write([...top, ...left])}${treePacking.write(cellsOf(grid))}`,
    }),
  },

  design({ top, left, grid }) {
    const tokens = cellsOf(grid);
    const board = boardFor(grid, (cell) => !tokens[cell]);
    const trees = board.all('cells').filter((cell) => tokens[cell]);

    const barren = board.floor().filter((cell) => !board.neighbours(cell).some((next) => tokens[next]));
    const counts = lineCounts(board, { top, left }, TENT);
    const constraints = [awayFromTrees(board, barren), ...noneTouch(board, TENT[1]), ...counts.constraints];
    const forest: Drawing = {
      region: trees,
      looks: trees.map((tree) => ({ type: 'glyph', glyph: 'tree', at: board.centre(tree), colour: 'green' })),
    };

    return {
      board,
      constraints: [...constraints, ...groves(board, trees).map((grove) => pairedOff(board, grove))],
      implied: () => [
        ...sameTotals(
          [trees.length, ...counts.totals],
          t`the numbers on each side must add up to the number of trees.`,
        ),
        ...trees.map((tree) => someTentBy(board, tree)),
      ],
      drawings: [forest, ...counts.drawings],
      pens: [TENTS],
      blanksAreZero: true,
    };
  },
};
