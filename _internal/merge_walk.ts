import { MAX_DEPTH } from "./depth.ts";

/**
 * A repeated object gets a copy for each place that holds it, so that a later
 * change to one does not show in the other. From this many values up, the places
 * share one copy, or data that repeats at every level would never finish.
 */
const LARGE = 1e4;

/** A level that is under way. A chain of them saves growing an array. */
interface Level {
  target: object;
  source: object;
  existing: object | undefined;
  up: Level | undefined;
}

/** One deep merge: its rules, and how far it has got. */
export interface MergeWalk {
  /** Merges one level, and adds the number of values to `work`. */
  fill(target: object, source: object, walk: this): void;
  work: number;
  /** The deepest level under way. */
  level: Level | undefined;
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
  const { level: up, work } = walk;
  let known = walk.large?.get(source)?.get(existing);
  let depth = 0;
  for (let level = up; level && !known; level = level.up, depth++) {
    if (level.source === source && (!existing || level.existing === existing)) {
      known = level.target;
    }
  }
  // Whatever holds a cycle, or a part that is put off, counts as large too.
  if (known || depth > MAX_DEPTH) {
    walk.work += LARGE;
    if (known) return known;
    (walk.pending ??= []).push([target, source]);
  } else {
    walk.level = { target, source, existing, up };
    walk.fill(target, source, walk);
    for (let next; !up && (next = walk.pending?.pop());) {
      walk.fill(next[0], next[1], walk);
    }
    walk.level = up;
  }
  if (walk.work - work >= LARGE) {
    const targets = (walk.large ??= new Map()).get(source) ?? new Map();
    walk.large.set(source, targets.set(existing, target));
  }
  return target;
}
