export function quantile(times, share) {
  const sorted = times.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
}

export const median = (times) => quantile(times, 0.5);

export const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

export const milliseconds = (time) => `${time < 10 ? time.toFixed(1) : Math.round(time)} ms`;

export const percent = (part, whole) => `${Math.floor((100 * part) / whole)}%`;

export async function timed(action) {
  const start = performance.now();
  const result = await action();
  return { time: performance.now() - start, result };
}

/** Prints a Markdown table's heading, and returns a function that prints a row. */
export function table(title, headings) {
  const print = (cells) =>
    console.log(`| ${cells.map((cell, at) => String(cell).padEnd(at ? headings[at].length : 24)).join(' | ')} |`);
  console.log(`\n${title}\n`);
  print(headings);
  print(headings.map(() => '---'));
  return (...cells) => print(cells);
}
