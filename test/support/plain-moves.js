// The rules of the move puzzles, straight from their texts. It shares nothing with src/, whose plans it judges.

const WAYS = { u: [-1, 0], r: [0, 1], d: [1, 0], l: [0, -1] };

const copy = (grid) => grid.map((row) => [...row]);
const cellsWhere = (grid, test) => grid.flatMap((row, r) => row.flatMap((sign, c) => (test(sign) ? [[r, c]] : [])));

function sokoban(text) {
  const start = text.split('\n').map((row) => [...row]);
  const goals = cellsWhere(start, (sign) => '.*+'.includes(sign));
  const plain = { '*': '$', '+': '@', '.': ' ' };
  return {
    start: start.map((row) => row.map((sign) => plain[sign] ?? sign)),
    isSolved: (grid) => goals.every(([r, c]) => grid[r][c] === '$'),
    candidates: () => [...'urdlURDL'],
    cost: (move) => (move === move.toUpperCase() ? 1 : 0),
    apply(before, move) {
      const grid = copy(before);
      const [[r, c]] = cellsWhere(grid, (sign) => sign === '@');
      const [down, right] = WAYS[move.toLowerCase()];
      const isPush = move === move.toUpperCase();
      if (grid[r + down]?.[c + right] !== (isPush ? '$' : ' ')) return undefined;
      if (isPush && grid[r + 2 * down]?.[c + 2 * right] !== ' ') return undefined;
      if (isPush) grid[r + 2 * down][c + 2 * right] = '$';
      [grid[r][c], grid[r + down][c + right]] = [' ', '@'];
      return grid;
    },
  };
}

function shifted(before, label, letter) {
  const [down, right] = WAYS[letter];
  const grid = before.map((row) => row.map((sign) => (sign === label ? '.' : sign)));
  for (const [r, c] of cellsWhere(before, (sign) => sign === label)) {
    if (grid[r + down]?.[c + right] !== '.') return undefined;
    grid[r + down][c + right] = label;
  }
  return grid;
}

/** `allows` says whether a path is one move for a piece with these cells. */
function sliding(start, isSolved, allows) {
  const labels = [...new Set(start.flat())].filter((sign) => !'.#'.includes(sign));
  function apply(grid, move) {
    const [label, path] = move.split(':');
    const cells = cellsWhere(grid, (sign) => sign === label);
    if (!labels.includes(label) || !allows(path, cells)) return undefined;
    return [...path].reduce((now, letter) => now && shifted(now, label, letter), grid);
  }
  function candidates(grid) {
    const [moves, seen] = [labels.map((label) => `${label}:`), new Set([String(grid)])];
    for (const move of moves) {
      for (const letter of 'urdl') {
        const next = apply(grid, move + letter);
        if (next && seen.size < seen.add(String(next)).size) moves.push(move + letter);
      }
    }
    return moves.slice(labels.length);
  }
  return { start, isSolved, apply, candidates, cost: () => 1 };
}

function rushhour(text) {
  const signs = text.replaceAll('o', '.').replaceAll('x', '#');
  const rows = signs.includes('\n') ? signs.split('\n') : signs.match(/.{6}/g);
  const allows = (path, [first, second]) => (first[0] === second[0] ? /^(l+|r+)$/ : /^(u+|d+)$/).test(path);
  const isSolved = (grid) => grid.some((row) => row.at(-1) === 'A');
  return sliding(copy(rows), isSolved, allows);
}

function klotski(text) {
  const start = copy(text.split('\n'));
  const big = start.flat().find((label) => label !== '.' && cellsWhere(start, (sign) => sign === label).length === 4);
  const middle = start[0].length / 2;
  const isSolved = (grid) => grid.at(-1)[middle - 1] === big && grid.at(-1)[middle] === big;
  return sliding(start, isSolved, () => true);
}

function fifteen(text) {
  const read = (part) => part.split('\n').map((row) => row.split(' ').map((tile) => (tile === '0' ? '.' : tile)));
  const [start, goal] = text.split('\n\n').map(read);
  const wanted = String(goal ?? [...start.flat().keys()].slice(1).concat('.'));
  const isSolved = (grid) => String(grid) === wanted;
  return sliding(start, isSolved, (path) => path.length === 1);
}

const GAMES = { sokoban, rushhour, klotski, fifteen };

/** The length of a plan that solves the puzzle, in pushes for Sokoban. Undefined if it does not. */
export function lengthIfSolved(genre, text, moves) {
  const game = GAMES[genre](text);
  const end = moves.reduce((grid, move) => grid && game.apply(grid, move), game.start);
  return end && game.isSolved(end) ? moves.reduce((sum, move) => sum + game.cost(move), 0) : undefined;
}

/** By a breadth-first search that prunes nothing. Undefined if there is no plan. */
export function shortestLength(genre, text) {
  const game = GAMES[genre](text);
  const seen = new Set();
  for (let layer = [game.start], length = 0; layer.length > 0; length++) {
    const next = [];
    for (const grid of layer) {
      if (seen.size === seen.add(String(grid)).size) continue;
      if (game.isSolved(grid)) return length;
      for (const move of game.candidates(grid)) {
        const after = game.apply(grid, move);
        if (after) (game.cost(move) ? next : layer).push(after);
      }
    }
    layer = next;
  }
  return undefined;
}
