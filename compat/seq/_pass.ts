import type { AnyFunction } from "../../_internal/types.ts";
import type { Action } from "./_action.ts";

/** What a pass does with each item: replace it, keep or drop it, or stop at it. */
export interface Stage {
  kind: "map" | "filter" | "reject" | "takeWhile";
  iteratee: unknown;
}

/** A cut that is known before any item is looked at. */
interface Cut {
  keep: boolean;
  count: number;
  fromEnd: boolean;
}

/** One walk over an array that does the work of several chained calls. */
export class Pass {
  /** The calls that this stands for, to be made one by one if it saves nothing. */
  readonly actions: Action[] = [];
  readonly stages: Stage[] = [];
  readonly cuts: Cut[] = [];
  /** How many results are wanted. */
  limit = Infinity;
  backward = false;
  /** Whether items may have been dropped, so that positions no longer line up. */
  filtered = false;

  /**
   * The results, or `undefined` if every item would be visited in order anyway.
   * lodash then makes the plain calls, whose callbacks also get an index.
   */
  run(
    array: readonly unknown[],
    toIteratee: (shorthand: unknown, arity: number) => AnyFunction,
  ): unknown[] | undefined {
    let start = 0;
    let end = array.length;
    for (const { keep, count, fromEnd } of this.cuts) {
      if (keep && fromEnd) start = Math.max(start, end - count);
      else if (keep) end = Math.min(end, start + count);
      else if (fromEnd) end -= count;
      else start += count;
    }
    const { stages, limit, backward } = this;
    if (!backward && Math.min(end - start, limit) === array.length) return;

    const callbacks = stages.map((stage) => toIteratee(stage.iteratee, 3));
    const results: unknown[] = [];
    items: for (let i = start; i < end && results.length < limit; i++) {
      let item = array[backward ? start + end - 1 - i : i];
      for (let s = 0; s < stages.length; s++) {
        const callback = callbacks[s];
        const result = callback(item);
        const { kind } = stages[s];
        if (kind === "map") item = result;
        else if (kind === "reject" ? result : !result) {
          if (kind === "takeWhile") break items;
          continue items;
        }
      }
      results.push(item);
    }
    return results;
  }
}
