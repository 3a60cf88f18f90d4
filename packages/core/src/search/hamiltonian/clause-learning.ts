import { NONE } from "../../graph/adjacency.js";
import { Branching } from "./branching.js";

/** The conflicts between two restarts, times Luby's sequence. */
const RESTART_UNIT = 50;
/** A learnt clause is forgotten once it has had no part in so many conflicts. */
const MAX_IDLE = 3000;
/** A longer jump back would undo parts of the graph that the conflict has nothing to do with. */
const MAX_JUMP = 100;
/** How far back a literal's reasons are followed, to show that a clause can do without it. */
const MAX_DEPTH = 20;

/**
 * At least `needed` of the literals hold. One more than that are watched, and those come first. While
 * it is the reason for a literal, all but the first `needed` are false.
 */
interface Constraint {
  readonly literals: number[];
  readonly needed: number;
  /** The last conflict in which it had a part. Infinity if it was not learnt. */
  lastUsed: number;
  /** Where the last search for a literal to watch ended. */
  cursor: number;
}

/**
 * A satisfiability solver for cardinality constraints, by conflict-driven clause learning. Literal `2x`
 * says that variable x is true, and `2x + 1` that it is false. The caller runs the loop: `propagate`,
 * then `reject` an assignment that it does not like, or `decide`.
 */
export class ClauseLearning {
  /** In units of `Budget`. */
  work = 0;
  conflicts = 0;
  /** Whether there is known to be no solution. */
  refuted = false;
  /** The true literals, in the order in which they were set. */
  readonly trail: number[] = [];
  /** The trail has kept so many literals since the caller last set this to its length. */
  unchanged = 0;
  /** For a literal: 1 if it is true, -1 if it is false, and else 0. */
  readonly values: Int8Array;
  readonly #watches: Constraint[][];
  readonly #reasons: (Constraint | undefined)[];
  readonly #levels: Int32Array;
  /** For a variable: the last conflict whose clause covers it, or minus one whose clause cannot. */
  readonly #seen: Int32Array;
  readonly #branching: Branching;
  /** Where each decision is on the trail. */
  readonly #decisions: number[] = [];
  #propagated = 0;
  #restarts = 0;
  #nextRestart = 0;
  #nextForgetting = MAX_IDLE;

  constructor(count: number, firstValue: boolean) {
    this.values = new Int8Array(2 * count);
    this.#watches = Array.from(this.values, () => []);
    this.#reasons = new Array<undefined>(count).fill(undefined);
    this.#levels = new Int32Array(count);
    this.#seen = new Int32Array(count);
    this.#branching = new Branching(count, firstValue);
  }

  /** Call before the first `propagate`. It keeps the array. */
  atLeast(needed: number, literals: number[]): void {
    const constraint = { literals, needed, lastUsed: Infinity, cursor: 0 };
    if (needed <= 0) return;
    if (literals.length > needed) this.#watch(constraint);
    else if (literals.length < needed || !this.#force(constraint)) this.refuted = true;
  }

  /** Sets what the constraints force. At a conflict it learns a clause, goes back, and is false. */
  propagate(): boolean {
    const { trail, values } = this;
    while (this.#propagated < trail.length) {
      const fallen = trail[this.#propagated++] ^ 1;
      const watches = this.#watches[fallen];
      this.work += 10 + 5 * watches.length;
      for (let i = watches.length - 1; i >= 0; i--) {
        const constraint = watches[i];
        const { literals, needed } = constraint;
        let at = 0;
        while (literals[at] !== fallen) at++;
        literals[at] = literals[needed];
        literals[needed] = fallen;
        if (needed === 1 && values[literals[0]] > 0) continue;
        if (this.#moveWatch(constraint)) {
          watches[i] = watches[watches.length - 1];
          watches.pop();
        } else if (!this.#force(constraint)) {
          this.reject(literals.filter((literal) => values[literal] < 0));
          constraint.lastUsed = Math.max(constraint.lastUsed, this.conflicts);
          return false;
        }
      }
    }
    return true;
  }

  /** Sets a free variable. There must be one. */
  decide(): void {
    if (this.conflicts >= this.#nextRestart) this.#restart();
    for (let literal = this.#branching.pop(); literal !== NONE; literal = this.#branching.pop()) {
      this.work += 20;
      if (this.values[literal] !== 0) continue;
      this.#decisions.push(this.trail.length);
      this.#set(literal, undefined);
      return;
    }
  }

  /** Learns from a clause that every solution satisfies, and whose literals are all false now. */
  reject(clause: readonly number[]): void {
    const levels = this.#levels;
    const level = clause.reduce((most, literal) => Math.max(most, levels[literal >> 1]), 0);
    this.refuted ||= level === 0;
    if (this.refuted) return;
    this.conflicts++;
    const literals = this.#resolve(clause, level);
    this.#branching.endConflict(this.trail, this.#decisions[level - 1]);
    literals.sort((a, b) => levels[b >> 1] - levels[a >> 1]);
    const learnt = { literals, needed: 1, lastUsed: this.conflicts, cursor: 0 };
    if (literals.length > 1) {
      const forcedAt = levels[literals[1] >> 1];
      this.#backtrack(level - forcedAt > MAX_JUMP ? level - 1 : forcedAt);
      this.#watch(learnt);
    } else {
      this.#backtrack(0);
    }
    this.#set(literals[0], learnt);
  }

  /** Resolves the clause with reasons, until it has one literal of `level`, its highest. */
  #resolve(clause: readonly number[], level: number): number[] {
    const { trail, conflicts } = this;
    const seen = this.#seen;
    const earlier: number[] = [];
    let [literals, from, open, at] = [clause, 0, 0, trail.length];
    for (;;) {
      this.work += 20 * literals.length;
      for (let i = from; i < literals.length; i++) {
        const variable = literals[i] >> 1;
        if (seen[variable] === conflicts || this.#levels[variable] === 0) continue;
        seen[variable] = conflicts;
        this.#branching.bump(variable);
        if (this.#levels[variable] === level) open++;
        else earlier.push(literals[i]);
      }
      while (seen[trail[--at] >> 1] !== conflicts);
      const reason = this.#reasons[trail[at] >> 1];
      if (--open === 0 || !reason) break;
      reason.lastUsed = Math.max(reason.lastUsed, conflicts);
      ({ literals, needed: from } = reason);
    }
    const kept = earlier.filter((literal) => !this.#isImplied(literal >> 1, MAX_DEPTH));
    return [trail[at] ^ 1, ...kept];
  }

  /** Whether the variables that the clause covers force this one, by at most `depth` steps. */
  #isImplied(variable: number, depth: number): boolean {
    const { conflicts } = this;
    const seen = this.#seen;
    const reason = this.#reasons[variable];
    if (!reason || depth === 0) return false;
    for (let i = reason.needed; i < reason.literals.length; i++) {
      const cause = reason.literals[i] >> 1;
      this.work += 4;
      if (seen[cause] === conflicts || this.#levels[cause] === 0) continue;
      if (seen[cause] === -conflicts) return false;
      seen[cause] = this.#isImplied(cause, depth - 1) ? conflicts : -conflicts;
      if (seen[cause] !== conflicts) return false;
    }
    return true;
  }

  #watch(constraint: Constraint): void {
    const { literals, needed } = constraint;
    for (let i = 0; i <= needed; i++) this.#watches[literals[i]].push(constraint);
  }

  /** Watches a literal that is not false in place of the last watched one, if there is any. */
  #moveWatch(constraint: Constraint): boolean {
    const { literals, needed } = constraint;
    for (let left = literals.length - needed - 1, at = constraint.cursor; left > 0; left--) {
      if (++at <= needed || at >= literals.length) at = needed + 1;
      this.work++;
      const literal = literals[at];
      if (this.values[literal] < 0) continue;
      constraint.cursor = at;
      literals[at] = literals[needed];
      literals[needed] = literal;
      this.#watches[literal].push(constraint);
      return true;
    }
    return false;
  }

  /** Sets the first `needed` literals, as the rest are false. False if one of them is, too. */
  #force(constraint: Constraint): boolean {
    const { literals, needed } = constraint;
    this.work += needed;
    for (let i = 0; i < needed; i++) if (this.values[literals[i]] < 0) return false;
    for (let i = 0; i < needed; i++) {
      if (this.values[literals[i]] === 0) this.#set(literals[i], constraint);
    }
    return true;
  }

  #set(literal: number, reason: Constraint | undefined): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.#reasons[literal >> 1] = reason;
    this.#levels[literal >> 1] = this.#decisions.length;
    this.trail.push(literal);
  }

  #backtrack(level: number): void {
    if (level >= this.#decisions.length) return;
    const { trail, values } = this;
    const kept = this.#decisions[level];
    for (let i = kept; i < trail.length; i++) {
      values[trail[i]] = values[trail[i] ^ 1] = 0;
      this.#branching.push(trail[i]);
    }
    this.work += 20 * (trail.length - kept);
    trail.length = this.#propagated = kept;
    this.#decisions.length = level;
    this.unchanged = Math.min(this.unchanged, kept);
  }

  #restart(): void {
    const { conflicts } = this;
    this.#nextRestart = conflicts + RESTART_UNIT * luby(++this.#restarts);
    this.#backtrack(0);
    if (conflicts < this.#nextForgetting) return;
    this.#nextForgetting = conflicts + MAX_IDLE / 2;
    this.#watches.forEach((watches, literal, all) => {
      this.work += 20 + 2 * watches.length;
      all[literal] = watches.filter(
        ({ literals, lastUsed }) => literals.length <= 3 || lastUsed >= conflicts - MAX_IDLE,
      );
    });
  }
}

/** 1, 1, 2, 1, 1, 2, 4, ... from i = 1. */
function luby(i: number): number {
  for (;;) {
    const power = 2 ** (31 - Math.clz32(i));
    if (i === 2 * power - 1) return power;
    i -= power - 1;
  }
}
