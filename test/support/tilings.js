/** Whether all tiles that touch are a pair of the set. */
export function isTiling({ right, below }, cells, periodic = false) {
  const [across, down] = [right, below].map((pairs) => new Set(pairs.map(([a, b]) => a * 2 ** 16 + b)));
  const [rows, cols] = [cells.length, cells[0].length];
  return cells.every((line, row) =>
    line.every(
      (tile, col) =>
        ((!periodic && col === cols - 1) || across.has(tile * 2 ** 16 + line[(col + 1) % cols])) &&
        ((!periodic && row === rows - 1) || down.has(tile * 2 ** 16 + cells[(row + 1) % rows][col])),
    ),
  );
}
