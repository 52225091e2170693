// Describes a chain in the notation of patterns, so that chains which are alike can be counted.
import { DIRECTIONS, type Position } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import type { Puzzle } from '../../../model/puzzle.js';
import type { Origin } from '../../../solver/encoding.js';
import type { Variables } from '../../../solver/variables.js';
import type { Layout } from '../../pattern.js';
import { isChain, type Chain } from '../chains/chain.js';
import type { Link } from '../reasoning/links.js';
import { ARROW, OUTSIDE, showsEdges, turnsOf, type Glyph } from './notation.js';

/** A glyph, and what stands in its place after the arrow. */
type Change = Glyph & { after?: string };

const linksOf = ({ links, clash }: Chain): Link[] => [
  ...links.flatMap((link) => (isChain(link) ? linksOf(link) : link)),
  clash,
];

function ruleOf({ constraint, argument }: Origin): string[] {
  if (!constraint) return [];
  return [[constraint.role ?? 'other', argument].filter(Boolean).join(':')];
}

/** "suppose 1 → corridor:count-reached → breaks wall:count-needs-all". Links that need only earlier stages share one. */
export function combinationOf(chain: Chain, variables: Variables): string {
  if (chain.links.some(isChain)) return 'a chain within a chain';
  const depths = new Map<Literal, number>();
  const stages: Set<string>[] = [];
  for (const { causes, effects, origins } of linksOf(chain).slice(0, -1)) {
    const depth = Math.max(0, ...causes.map((cause) => depths.get(cause) ?? 0));
    for (const effect of effects) depths.set(effect, depth + 1);
    stages[depth] = new Set([...(stages[depth] ?? []), ...origins.flatMap(ruleOf)]);
  }
  const value = variables.valueOf(chain.supposed);
  const supposition = variables.commits(chain.supposed) ? `suppose ${value}` : `suppose not ${value}`;
  const breaks = [...new Set(chain.clash.origins.flatMap(ruleOf))].join(' ') || 'a cell with nothing left';
  return [supposition, ...stages.map((rules) => [...rules].sort().join(' ')), `breaks ${breaks}`].join(` ${ARROW} `);
}

function characterOf(literal: Literal, { board }: Puzzle, variables: Variables): string {
  const [position, value] = [variables.positionOf(literal), variables.valueOf(literal)];
  if (!variables.commits(literal)) return '!';
  const isCell = board.layerOf(position) === 'cells';
  if (value > 1 || (isCell && board.highest[position] > 1)) return value.toString(36).slice(-1);
  if (isCell) return value ? '#' : 'o';
  return value ? '-' : 'x';
}

function changesOf(chain: Chain, puzzle: Puzzle, variables: Variables): Change[] {
  const { board } = puzzle;
  const clues = (puzzle.clues as Layout).grid?.flat() ?? [];
  const links = linksOf(chain);
  const glyphs = new Map<string, Change>();
  function put(position: Position, character: string, [down, right]: readonly number[] = [0, 0]): Change {
    const [x, y] = board.centre(position);
    const glyph = { y: 2 * (y + down), x: 2 * (x + right), character };
    glyphs.set(`${glyph.y},${glyph.x}`, glyph);
    return glyph;
  }

  const subjects = links.flatMap(({ origins }) => origins.flatMap(({ constraint }) => constraint?.about ?? []));
  const path = [chain.supposed, ...links.flatMap(({ effects }) => effects)].map((one) => variables.positionOf(one));
  for (const cell of [...path, ...subjects].filter((position) => board.layerOf(position) === 'cells')) {
    put(cell, '*');
    for (const step of DIRECTIONS) if (board.step(cell, step) === undefined) put(cell, OUTSIDE, step);
  }
  for (const cause of chain.causes) put(variables.positionOf(cause), characterOf(cause, puzzle, variables));
  for (const cell of subjects) if (clues[cell]) put(cell, clues[cell].length > 1 ? '?' : clues[cell]);
  const verdict = not(chain.supposed);
  const place = variables.positionOf(verdict);
  put(place, board.layerOf(place) === 'cells' ? '*' : ' ').after = characterOf(verdict, puzzle, variables);
  return [...glyphs.values()];
}

function draw(changes: readonly Change[], hasEdges: boolean): string {
  const [height, width] = [Math.max(...changes.map(({ y }) => y)), Math.max(...changes.map(({ x }) => x))];
  const blankAt = (y: number, x: number): string => {
    if (hasEdges) return y % 2 === 0 && x % 2 === 0 ? '+' : ' ';
    return x % 2 ? '.' : ' ';
  };
  const panel = (y: number, isAfter: boolean): string =>
    Array.from({ length: width + (width % 2) + 1 }, (_, x) => {
      const change = changes.find((one) => one.y === y && one.x === x);
      const character = (isAfter && change?.after) || change?.character || blankAt(y, x);
      return character === '-' && x % 2 === 0 ? '|' : character;
    }).join('');
  const rows = Array.from({ length: height + (height % 2) + 1 }, (_, y) => y).filter((y) => hasEdges || y % 2);
  return rows
    .map((y, row) => `${panel(y, false)}  ${row === rows.length >> 1 ? ARROW : ' '}  ${panel(y, true)}`.trimEnd())
    .join('\n');
}

/** What a chain uses and what it concludes, drawn the same however it is turned or flipped. */
export function pictureOf(chain: Chain, puzzle: Puzzle, variables: Variables): string {
  const hasEdges = showsEdges(puzzle.board);
  const drawings = turnsOf(changesOf(chain, puzzle, variables)).map((changes) => draw(changes, hasEdges));
  const heightOf = (drawing: string): number => drawing.split('\n').length;
  return drawings.sort().sort((a, b) => heightOf(a) - heightOf(b))[0];
}
