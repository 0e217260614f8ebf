import type { Loose } from "../_internal/types.ts";
import { toInteger } from "../lang/to_integer.ts";
import { toLength } from "../lang/to_length.ts";
import { invoke } from "../object/invoke.ts";
import { Pass, type Stage } from "./_pass.ts";

/**
 * Folds a run of chained calls into passes. Where one pass ends and the next
 * begins decides which callbacks run, so it follows lodash's observed choices.
 */
export class Plan {
  /** The pass that calls are being folded into. */
  pass: Pass = new Pass();
  readonly passes: Pass[] = [this.pass];

  /**
   * Starts a pass over the results so far. A call that adds nothing else to the
   * plan is left to the plain function.
   */
  restart(): this {
    this.pass = new Pass();
    this.passes.push(this.pass);
    return this;
  }

  /** Maps or tests each item. */
  stage(kind: Stage["kind"], iteratee: unknown): this {
    this.pass.stages.push({ kind, iteratee });
    if (kind !== "map") this.pass.filtered = true;
    return this;
  }

  /** Turns the order of the results round. */
  reverse(): this {
    if (this.pass.filtered) {
      // Which item is last is known only once the filters have run.
      this.restart();
      this.pass.filtered = true;
    }
    this.pass.backward = !this.pass.backward;
    return this;
  }

  /** Keeps or drops the first `size` results. */
  cut(keep: boolean, size: unknown = 1): this {
    const count = toLength(size);
    if (this.pass.filtered && !keep) this.restart();
    const { pass } = this;
    if (pass.filtered) pass.limit = Math.min(pass.limit, count);
    else pass.cuts.push({ keep, count, fromEnd: pass.backward });
    return this;
  }

  /** Keeps or drops the last `size` results. */
  cutEnd(keep: boolean, size?: unknown): this {
    return this.reverse().cut(keep, size).reverse();
  }

  /** Keeps the results from one position up to another. */
  slice(from: unknown, to: Loose): this {
    const start = toInteger(from);
    if (this.pass.filtered && (start > 0 || to < 0)) return this.restart();
    if (start < 0) this.cutEnd(true, -start);
    if (start > 0) this.cut(false, start);
    if (to === undefined) return this;
    const end = toInteger(to);
    return end < 0 ? this.cutEnd(false, -end) : this.cut(true, end - start);
  }
}

/** Adds one chained call to a plan. */
export type LazyRule = (plan: Plan, args: Loose[]) => unknown;

/** The methods that can be folded into a pass. */
export const LAZY_RULES: Record<string, LazyRule> = {
  compact: (plan) => plan.stage("filter", Boolean),
  drop: (plan, args) => plan.cut(false, args[0]),
  dropRight: (plan, args) => plan.cutEnd(false, args[0]),
  filter: (plan, args) => plan.stage("filter", args[0]),
  initial: (plan) => plan.pass.filtered ? plan.restart() : plan.cutEnd(false),
  invokeMap: (plan, [path, ...args]) =>
    typeof path === "function"
      ? plan.restart()
      : plan.stage("map", (item: unknown) => invoke(item, path, ...args)),
  map: (plan, args) => plan.stage("map", args[0]),
  reject: (plan, args) => plan.stage("reject", args[0]),
  slice: (plan, args) => plan.slice(args[0], args[1]),
  tail: (plan) => plan.pass.filtered ? plan.restart() : plan.cut(false),
  take: (plan, args) => plan.cut(true, args[0]),
  takeRight: (plan, args) => plan.cutEnd(true, args[0]),
  takeRightWhile: (plan, args) =>
    plan.reverse().stage("takeWhile", args[0]).reverse(),
  takeWhile: (plan, args) => plan.stage("takeWhile", args[0]),
  toArray: (plan) => plan.cut(true, Infinity),
};
