import { MAX_DEPTH } from "./depth.ts";

/**
 * A repeated object gets a copy for each place that holds it, so that a later
 * change to one does not show in the other. From this many values up, the places
 * share one copy, or data that repeats at every level would never finish.
 */
const LARGE = 1e4;

/** One deep merge: its rules, and how far it has got. */
export interface MergeWalk {
  /** Merges one level, and adds the number of values to `work`. */
  fill(target: object, source: object, walk: this): void;
  work: number;
  /** The `source`, `existing` and `target` of each level under way. */
  path: (object | undefined)[];
  /** The target of each large merge, by its source and its existing object. */
  large: Map<object, Map<object | undefined, object>> | undefined;
  /** The targets and sources that lay too deep to merge at once. */
  pending: [object, object][] | undefined;
}

/**
 * Merges `source` into `target`, which is or stands in for `existing`, or is new
 * if nothing existed. Returns the object to store: `target`, or the result of the
 * same merge if that is under way (a cycle) or was {@link LARGE}.
 */
export function descend(
  target: object,
  source: object,
  existing: object | undefined,
  walk: MergeWalk,
): object {
  const { path, work } = walk;
  let known = walk.large?.get(source)?.get(existing);
  for (let i = path.length - 3; i >= 0 && !known; i -= 3) {
    if (path[i] === source && (!existing || path[i + 1] === existing)) {
      known = path[i + 2];
    }
  }
  // Whatever holds a cycle, or a part that is put off, counts as large too.
  if (known || path.length > 3 * MAX_DEPTH) {
    walk.work += LARGE;
    if (known) return known;
    (walk.pending ??= []).push([target, source]);
  } else {
    const isRoot = path.push(source, existing, target) === 3;
    walk.fill(target, source, walk);
    for (let next; isRoot && (next = walk.pending?.pop());) {
      walk.fill(next[0], next[1], walk);
    }
    for (let i = 0; i < 3; i++) path.pop();
  }
  if (walk.work - work >= LARGE) {
    const targets = (walk.large ??= new Map()).get(source) ?? new Map();
    walk.large.set(source, targets.set(existing, target));
  }
  return target;
}
