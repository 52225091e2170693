import type { Board } from '../../../model/board.js';
import type { Constraint } from '../../../model/constraint.js';
import type { Position } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import { count } from '../../../rules/counting/count.js';
import { forbidden } from '../../../rules/values/forbidden.js';
import type { Finding } from '../deduction.js';
import type { Scan } from '../family.js';
import { traceBack } from '../reasoning/links.js';
import type { Reasoner } from '../reasoning/reasoner.js';
import type { Vocabulary } from '../vocabulary.js';
import { tellSqueeze, type Share, type Tally } from './squeeze.js';

/** With more shares than this, nobody sees the pattern. */
const MOST_SHARES = 5;

/** What counts say together about the positions that they share. */
export class Counts {
  readonly #reasoner: Reasoner;
  readonly #words: Vocabulary;
  readonly #tallies: Tally[] = [];
  /** For each statement, the counts that limit it. */
  readonly #limitsOn: (Tally[] | undefined)[] = [];
  readonly #talliesOn: (Tally[] | undefined)[] = [];
  readonly #unread: Iterable<Constraint>;
  /** How much of the trail has been counted. */
  #counted = 0;
  #cursor = 0;

  constructor(constraints: readonly Constraint[], reasoner: Reasoner, words: Vocabulary) {
    this.#reasoner = reasoner;
    this.#words = words;
    this.#unread = constraints.values();
  }

  /** One count needs so many in the part that it shares with another, that the other has none to spare. */
  *overlaps(): Scan {
    yield* this.#read();
    for (const [needy, open] of this.#unmet()) {
      const slack = open.length - (needy.min - needy.held);
      for (const share of this.#sharesOf(open)) {
        if (share.limit !== needy && share.literals.length - share.room === slack)
          yield this.#squeeze([needy], [share]);
      }
      yield;
    }
  }

  /** One count's region falls into parts that can only just hold what it needs. */
  *covers(): Scan {
    yield* this.#read();
    for (const [needy, open] of this.#unmet()) {
      const shares: Share[] = [];
      for (let rest = open; rest.length > 0 && shares.length <= MOST_SHARES;) {
        const excess = ({ literals, room }: Share): number => literals.length / room;
        const [share] = this.#sharesOf(rest)
          .filter((one) => one.limit !== needy && one.literals[0] === rest[0] && excess(one) > 1)
          .sort((a, b) => excess(b) - excess(a));
        if (share) shares.push(share);
        rest = rest.slice(1).filter((literal) => !share?.literals.includes(literal));
      }
      yield shares.length > 1 && shares.length <= MOST_SHARES ? this.#squeeze([needy], shares) : undefined;
    }
  }

  /** A few rooms fill as many neighbouring rows or columns, or those lines fill the rooms. */
  *bands(board: Board): Scan {
    yield* this.#read();
    const exact = this.#tallies.filter((tally) => tally.min === tally.max && tally.min > tally.held);
    const linesAlong = (axis: 'row' | 'col', length: number): Tally[] =>
      exact.filter(
        ({ constraint: { region } }) =>
          region.length === length && region.every((at) => board.coord(at)[axis] === board.coord(region[0])[axis]),
      );
    const families = [linesAlong('row', board.cols), linesAlong('col', board.rows)];
    const rooms = exact.filter((tally) => !families.some((lines) => lines.includes(tally)));
    for (let size = 2; size <= MOST_SHARES && rooms.length > 0; size++) {
      for (const lines of families) {
        for (let first = 0; first + size <= lines.length; first++) {
          const band = lines.slice(first, first + size);
          const cells = new Set(band.flatMap((line) => this.#openOf(line)));
          const inside = rooms.filter((room) => this.#openOf(room).every((literal) => cells.has(literal)));
          const touching = rooms.filter((room) => this.#openOf(room).some((literal) => cells.has(literal)));
          yield this.#fill(inside, band) ?? this.#fill(band, touching);
        }
      }
    }
  }

  /** Where some counts, which do not overlap, lie wholly within others, which do not either. */
  #fill(needy: Tally[], limits: Tally[]): Finding | undefined {
    const open = needy.flatMap((tally) => this.#openOf(tally));
    const shares = this.#sharesOf(open).filter(({ limit }) => limits.includes(limit));
    const shared = shares.flatMap(({ literals }) => literals);
    const isSound = shared.length === open.length && new Set(shared).size === open.length;
    return needy.length > 1 && isSound ? this.#squeeze(needy, shares) : undefined;
  }

  /** Takes in the constraints, the first time that it is asked, and what has become known since the last. */
  *#read(): Scan {
    const reasoner = this.#reasoner;
    const isBinary = (position: Position): boolean => reasoner.is(position, 0) === not(reasoner.is(position, 1));
    for (const constraint of this.#unread) {
      const { region } = constraint;
      const add = (value: number, min: number, max: number): void => {
        const literals = region.map((position) => reasoner.is(position, value));
        const tally = { constraint, literals, value, min, max, held: 0 };
        if (min > 0) this.#tallies.push(tally);
        for (const literal of literals) (this.#talliesOn[literal] ??= []).push(tally);
        if (max < region.length) for (const literal of literals) (this.#limitsOn[literal] ??= []).push(tally);
      };
      if (count.made(constraint)) {
        const { value = 1, min = 0, max = region.length } = constraint;
        add(value, min, max);
        // Where a line is half and half, people count either.
        if (min === max && 2 * min === region.length && !constraint.looks && region.every(isBinary))
          add(1 - value, min, max);
      } else if (forbidden.made(constraint)) {
        for (const [value, ...rest] of constraint.patterns) {
          if (rest.every((other) => other === value)) add(value, 0, region.length - 1);
        }
      }
      yield;
    }
    for (const { trail } = reasoner; this.#counted < trail.length;) {
      for (const tally of this.#talliesOn[trail.literals[this.#counted++]] ?? []) tally.held++;
    }
  }

  /** Each count that needs more, with its open statements. It goes on from where the last look ended. */
  *#unmet(): Generator<[Tally, Literal[]]> {
    for (let left = this.#tallies.length; left > 0; left--) {
      const tally = this.#tallies[this.#cursor++ % this.#tallies.length];
      if (tally.min > tally.held) yield [tally, this.#openOf(tally)];
    }
  }

  #openOf({ literals }: Tally): Literal[] {
    return literals.filter((literal) => this.#reasoner.isOpen(literal));
  }

  /** The parts of some open statements that fall under each count that limits them. */
  #sharesOf(open: Literal[]): Share[] {
    const shares = new Map<Tally, Share>();
    for (const literal of open) {
      for (const limit of this.#limitsOn[literal] ?? []) {
        const share = shares.get(limit) ?? { limit, literals: [], room: limit.max - limit.held };
        share.literals.push(literal);
        shares.set(limit, share);
      }
    }
    return [...shares.values()];
  }

  /** If the counts can only be met by filling every share and all that is outside them, says what follows. */
  #squeeze(needy: Tally[], shares: Share[]): Finding | undefined {
    const reasoner = this.#reasoner;
    const open = needy.flatMap((tally) => this.#openOf(tally));
    const need = needy.reduce((sum, tally) => sum + tally.min - tally.held, 0);
    const outside = open.filter((literal) => shares.every(({ literals }) => !literals.includes(literal)));
    if (shares.reduce((sum, { room }) => sum + room, outside.length) !== need) return undefined;
    const spare = shares.flatMap(({ limit, literals }) => this.#openOf(limit).filter((one) => !literals.includes(one)));
    const effects = [...outside, ...new Set(spare.map(not))];
    if (effects.length === 0) return undefined;
    const tallies = [...needy, ...shares.map(({ limit }) => limit)];
    const read = [
      ...needy.flatMap(({ literals }) => literals.map(not)),
      ...tallies.flatMap(({ literals }) => literals),
    ];
    const causes = traceBack(
      reasoner,
      read.filter((literal) => reasoner.isTrue(literal)),
    );
    return {
      effects,
      causes,
      area: [
        ...open.map((one) => reasoner.variables.positionOf(one)),
        ...tallies.flatMap(({ constraint }) => constraint.about ?? []),
      ],
      tell: () => tellSqueeze({ needy, need, open, shares, outside, effects }, this.#words, reasoner.variables),
    };
  }
}
