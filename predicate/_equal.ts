import {
  type Comparison,
  FUEL,
  schedule,
  spend,
  trial,
} from "../_internal/comparison.ts";
import {
  BOXED,
  COMPOSITE,
  contentOf,
  type Dictionary,
  ERROR_KEYS,
  isEnumerable,
  symbolsOf,
} from "../_internal/content.ts";
import { MAX_DEPTH } from "../_internal/depth.ts";
import { isPlain, kindOf } from "../_internal/kind.ts";
import { fingerprint } from "./_fingerprint.ts";
import { pairUp } from "./_pair_up.ts";

/** Compares the values that the objects `a` and `b` hold under `key`. */
type Visit = (
  x: unknown,
  y: unknown,
  key: unknown,
  a: object,
  b: object,
  depth: number,
) => boolean;

/** The state of one `isEqual` or `isEqualWith` call. */
export interface Equality extends Comparison {
  /** Takes over the comparison of every pair of children. */
  visit: Visit | undefined;
  /** The tables of `fingerprint`. */
  prints?: Map<unknown, number>[];
}

/** Starts a comparison. */
export function createEquality(visit?: Visit): Equality {
  return {
    fuel: FUEL,
    trials: 0,
    known: undefined,
    trail: [],
    pending: [],
    visit,
  };
}

/** Whether two values are equal, apart from what is left pending in `state`. */
export function equal(
  a: unknown,
  b: unknown,
  state: Equality,
  depth: number,
): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
    return sameValueZero(unbox(a), unbox(b));
  }
  const known = state.known?.get(a)?.get(b);
  if (known !== undefined) return known;
  if (depth++ > MAX_DEPTH) return putOff(a, b, state);
  if (Array.isArray(a)) {
    return Array.isArray(b) && equalItems(a, b, state, depth);
  }
  // For a record, this saves the slower look at its kind and its prototype.
  return isRecord(a as Dictionary) && isRecord(b as Dictionary)
    ? equalProperties(a as Dictionary, b as Dictionary, state, depth)
    : equalInstances(a as Dictionary, b as Dictionary, state, depth);
}

const isRecord = (value: Dictionary): boolean =>
  value.constructor === Object && !value[Symbol.toStringTag];

// Apart from `equal`, where a closure would cost every call an allocation.
function putOff(a: object, b: object, state: Equality): boolean {
  const task = trial(state, () => equal(a, b, state, MAX_DEPTH));
  return schedule(state, task, MAX_DEPTH);
}

function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || a !== a && b !== b;
}

function unbox(value: unknown): unknown {
  return typeof value === "object" && value && BOXED.test(kindOf(value))
    ? value.valueOf()
    : value;
}

function equalChildren(
  x: unknown,
  y: unknown,
  key: unknown,
  a: object,
  b: object,
  state: Equality,
  depth: number,
): boolean {
  return state.visit
    ? state.visit(x, y, key, a, b, depth)
    : x === y || equal(x, y, state, depth);
}

function equalItems(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  state: Equality,
  depth: number,
): boolean {
  if (a.length !== b.length) return false;
  spend(state, a, b, a.length);
  for (let i = 0; i < a.length; i++) {
    if (!equalChildren(a[i], b[i], i, a, b, state, depth)) return false;
  }
  return true;
}

function equalProperties(
  a: Dictionary,
  b: Dictionary,
  state: Equality,
  depth: number,
): boolean {
  const otherKeys = Object.keys(b);
  spend(state, a, b, otherKeys.length);
  let count = 0;
  // Inside `for…in`, the engine reads a property without looking it up.
  for (const key in a) {
    if (
      {}.hasOwnProperty.call(a, key) && (
        // Records mostly list their keys in one order, which saves the lookup.
        key !== otherKeys[count++] && !isEnumerable(b, key) ||
        !equalChildren(a[key], b[key], key, a, b, state, depth)
      )
    ) return false;
  }
  // Counting as it goes saves equal objects a second list of keys.
  if (count !== otherKeys.length) return false;
  const symbols = symbolsOf(a);
  if (symbols.length !== symbolsOf(b).length) return false;
  for (const key of symbols) {
    if (
      !isEnumerable(b, key) ||
      !equalChildren(a[key], b[key], key, a, b, state, depth)
    ) return false;
  }
  return true;
}

function equalInstances(
  a: Dictionary,
  b: Dictionary,
  state: Equality,
  depth: number,
): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (kind === "Date" || !COMPOSITE.test(kind)) {
    const x = contentOf(a, kind);
    const y = contentOf(b, kind);
    return typeof x === "object"
      // By name, which tells a Buffer from a Uint8Array but not realm from realm.
      ? a.constructor.name === b.constructor.name &&
        equalItems(x as [], y as [], state, depth)
      : x !== undefined && sameValueZero(x, y);
  }
  return (kind !== "Object" || isPlain(a) && isPlain(b) ||
    Object.getPrototypeOf(a)?.constructor ===
      Object.getPrototypeOf(b)?.constructor) &&
    equalProperties(a, b, state, depth) &&
    (kind === "Error"
      ? ERROR_KEYS.every((key) =>
        equalChildren(a[key], b[key], key, a, b, state, depth)
      )
      : kind !== "Map" && kind !== "Set" ||
        equalMembers(a as never, b as never, kind === "Map", state, depth));
}

/** Compares two Maps, or two Sets, of which only `size`, `keys` and `has` are used. */
function equalMembers(
  a: Map<unknown, unknown>,
  b: Map<unknown, unknown>,
  isMap: boolean,
  state: Equality,
  depth: number,
): boolean {
  if (a.size !== b.size) return false;
  spend(state, a, b, a.size);
  // An object key may have an equal twin that holds the matching value, and a
  // callback has its say on every member of a Set.
  const pairsWithItself = (key: unknown, other: typeof a) =>
    (isMap ? Object(key) !== key : !state.visit) && other.has(key);
  const left: unknown[] = [];
  for (const key of a.keys()) {
    if (!pairsWithItself(key, b)) left.push(key);
    else if (
      isMap && !equalChildren(a.get(key), b.get(key), key, a, b, state, depth)
    ) return false;
  }
  if (!left.length) return true;

  const attempt = (x: unknown, y: unknown, key?: unknown) =>
    trial(state, () => equalChildren(x, y, key, a, b, state, depth));
  const task = pairUp(
    left,
    [...b.keys()].filter((key) => !pairsWithItself(key, a)),
    (key, side) =>
      // A callback may find any two values equal.
      state.visit || left.length < 2 ? 0 : fingerprint(
        isMap ? [key, (side ? b : a).get(key)] : key,
        state.prints ??= [],
      ),
    function* (x, y) {
      return (yield attempt(x, y)) &&
        (!isMap || (yield attempt(a.get(x), b.get(y), x)));
    },
  );
  return schedule(state, task, depth);
}
