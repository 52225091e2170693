import { defineRule, type Fault } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { not, type Facts, type Literal } from '../../model/network.js';

/** No two lines of two-valued positions read the same. A fault lists one line and then the other. */
export const unlike = defineRule<{ lines: readonly Region[] }>({
  check({ lines }, values) {
    const faults: Fault[] = [];
    const seen = new Map<string, Region>();
    for (const line of lines) {
      const reading = line.map((position) => values[position]);
      if (reading.includes(UNDECIDED)) continue;
      const twin = seen.get(reading.join());
      if (twin) faults.push({ at: [...twin, ...line] });
      else seen.set(reading.join(), line);
    }
    return faults;
  },

  post({ lines }, network) {
    const ones = lines.map((line) => line.map((position) => network.is(position, 1)));
    const watcher = network.add({
      cost: 1,
      propagate(facts, woken) {
        for (const index of new Set(woken)) {
          for (const other of ones) if (other !== ones[index] && !keepApart(facts, ones[index], other)) return false;
        }
        return true;
      },
    });
    lines.forEach((line, index) => line.forEach((position) => watcher.onChange(position, index)));
  },
});

/** Where two lines agree but for one open position, that position must break the match. */
function keepApart(facts: Facts, line: readonly Literal[], other: readonly Literal[]): boolean {
  const isOpen = (literal: Literal): boolean => !facts.isTrue(literal) && !facts.isFalse(literal);
  let escape: Literal | undefined;
  for (let place = 0; place < line.length; place++) {
    const [open, decided] = isOpen(line[place]) ? [line[place], other[place]] : [other[place], line[place]];
    if (!isOpen(open)) {
      if (facts.isTrue(open) !== facts.isTrue(decided)) return true;
    } else if (escape !== undefined || isOpen(decided)) return true;
    else escape = facts.isTrue(decided) ? not(open) : open;
  }
  const reason = [...line, ...other]
    .filter((literal) => !isOpen(literal))
    .map((literal) => (facts.isTrue(literal) ? literal : not(literal)));
  return escape === undefined ? facts.fail(reason) : facts.imply(escape, reason);
}
