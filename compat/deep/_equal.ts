import {
  type Comparison,
  conclude,
  FUEL,
  schedule,
  spend,
  type Task,
  trial,
} from "../../_internal/comparison.ts";
import { symbolsOf } from "../../_internal/content.ts";
import { MAX_DEPTH } from "../../_internal/depth.ts";
import { tagOf } from "../../_internal/kind.ts";
import type { AnyFunction } from "../../_internal/types.ts";
import { ownKeys } from "../_internal/keys.ts";
import type { Loose } from "../_internal/types.ts";
import { baseTag } from "../lang/_base_tag.ts";
import { eq } from "../lang/eq.ts";
import { isBuffer } from "../lang/is_buffer.ts";
import { isObject } from "../lang/is_object.ts";

/**
 * How values are compared. Everything inside a Map or a Set is `"unordered"`,
 * arrays too. `"partial"` is unordered, and lets the second value hold more.
 */
type Mode = "exact" | "unordered" | "partial";

/** A customizer, and the stack that it is given. */
export interface Custom {
  customizer: AnyFunction;
  stack: Map<unknown, unknown>;
}

interface State extends Comparison {
  mode: Mode;
  custom: Custom | undefined;
  /** How many values the pairs opened so far hold. */
  compared: number;
  /** The pairs being compared, outermost first, each as two entries. */
  path: unknown[];
  /** The comparison inside Maps and Sets, whose verdicts must be kept apart. */
  inner: State | undefined;
}

function createState(
  mode: Mode,
  custom: Custom | undefined,
  path: unknown[],
): State {
  return {
    fuel: FUEL,
    trials: 0,
    known: undefined,
    trail: [],
    pending: [],
    mode,
    custom,
    compared: 0,
    path,
    inner: undefined,
  };
}

/** Compares two values by lodash's rules. The customizer is not asked about these two. */
export function compareValues(
  a: unknown,
  b: unknown,
  mode: Mode,
  custom?: Custom,
): boolean {
  if (a === b) return true;
  const state = createState(mode, custom, []);
  return conclude(state, equal(a, b, state, 0));
}

/** The tag of a value, with `arguments` as an ordinary object. */
export function comparedAs(value: unknown): string {
  if (Array.isArray(value)) return "Array";
  // Saves cutting the name out of the tag for an ordinary object.
  if ({}.toString.call(value) === "[object Object]") return "Object";
  const tag = isObject(value) ? baseTag(value) : tagOf(value);
  return tag === "Arguments" ? "Object" : tag;
}

function equal(a: Loose, b: Loose, state: State, depth: number): boolean {
  if (a === b) return true;
  if (
    a === null || a === undefined || b === null || b === undefined ||
    typeof a !== "object" && typeof b !== "object"
  ) return a !== a && b !== b;
  if (depth++ > MAX_DEPTH) return putOff(a, b, state);
  const tag = comparedAs(a);
  const otherTag = comparedAs(b);
  if (tag === otherTag && tag !== "Object") {
    return equalBuiltins(a, b, tag, state, depth);
  }
  if (state.mode !== "partial") {
    const isWrapper = tag === "Object" && Object.hasOwn(a, "__wrapped__");
    const isOtherWrapper = otherTag === "Object" &&
      Object.hasOwn(b, "__wrapped__");
    if (isWrapper || isOtherWrapper) {
      const x = isWrapper ? a.value() : a;
      return equal(x, isOtherWrapper ? b.value() : b, state, depth);
    }
  }
  return tag === otherTag && equalObjects(a, b, state, depth);
}

// Apart from `equal`, where a closure would cost every call an allocation.
function putOff(a: unknown, b: unknown, state: State): boolean {
  const task = trial(state, () => equal(a, b, state, MAX_DEPTH));
  return schedule(state, task, MAX_DEPTH);
}

/**
 * The verdict on a pair that needs no opening. Once both objects are under
 * comparison, they are equal only if it is with one another.
 */
function recall(a: object, b: object, state: State): boolean | undefined {
  const { path } = state;
  let i = path.length;
  while (i-- && path[i] !== a);
  const j = i < 0 ? i : path.lastIndexOf(b);
  return j < 0
    ? remembered(a, b, state)
    : path[i ^ 1] === b && path[j ^ 1] === a;
}

/** In small data a repeated pair is compared again, as a customizer expects. */
function remembered(a: object, b: object, state: State): boolean | undefined {
  return state.compared > FUEL ? state.known?.get(a)?.get(b) : undefined;
}

function enter(a: object, b: object, size: number, state: State): void {
  spend(state, a, b, size);
  state.compared += size;
  state.path.push(a, b);
  state.custom?.stack.set(a, b).set(b, a);
}

function leave(verdict: boolean, state: State): boolean {
  const b = state.path.pop();
  const a = state.path.pop();
  state.custom?.stack.delete(a);
  state.custom?.stack.delete(b);
  return verdict;
}

/** The customizer's verdict. In a match, it gets the searched value first. */
function ask(
  x: unknown,
  y: unknown,
  key: PropertyKey,
  a: object,
  b: object,
  state: State,
): unknown {
  if (!state.custom) return undefined;
  const { customizer, stack } = state.custom;
  return state.mode === "partial"
    ? customizer(y, x, key, b, a, stack)
    : customizer(x, y, key, a, b, stack);
}

function keysOf(object: object): PropertyKey[] {
  const symbols = symbolsOf(object);
  return symbols.length ? [...ownKeys(object), ...symbols] : ownKeys(object);
}

function equalObjects(
  a: Loose,
  b: Loose,
  state: State,
  depth: number,
): boolean {
  const known = recall(a, b, state);
  if (known !== undefined) return known;
  const partial = state.mode === "partial";
  const keys = keysOf(a);
  const otherKeys = partial ? keys : keysOf(b);
  if (keys.length !== otherKeys.length) return false;
  for (let i = 0; i < keys.length; i++) {
    // Records mostly list their keys in one order, which saves the lookup.
    const key = keys[i];
    if (
      partial ? !(key in b) : key !== otherKeys[i] && !Object.hasOwn(b, key)
    ) return false;
  }
  enter(a, b, keys.length, state);
  for (let i = 0; i < keys.length; i++) {
    const x = a[keys[i]];
    const y = b[keys[i]];
    const custom = ask(x, y, keys[i], a, b, state);
    if (
      custom === undefined ? x !== y && !equal(x, y, state, depth) : !custom
    ) {
      return leave(false, state);
    }
  }
  return leave(
    partial || a.constructor === b.constructor ||
      keys.includes("constructor") || !areOfDifferentClasses(a, b),
    state,
  );
}

/** `Object` is its own instance in every realm, so plain objects pass. */
function areOfDifferentClasses(a: object, b: object): boolean {
  return "constructor" in a && "constructor" in b &&
    ![a.constructor, b.constructor].every((type) =>
      typeof type === "function" && type instanceof type
    );
}

function equalBuiltins(
  a: Loose,
  b: Loose,
  tag: string,
  state: State,
  depth: number,
): boolean {
  switch (tag) {
    case "Array":
      return equalLists(a, b, state, depth);
    case "Boolean":
    case "Date":
    case "Number":
      return eq(+a, +b);
    case "Error":
      return a.name === b.name && a.message === b.message;
    case "RegExp":
    case "String":
      return `${a}` === `${b}`;
    case "Symbol":
      return a.valueOf() === b.valueOf();
    case "DataView":
      return a.byteLength === b.byteLength && a.byteOffset === b.byteOffset &&
        equalBytes(a.buffer, b.buffer);
    case "ArrayBuffer":
      return equalBytes(a, b);
    case "Map":
    case "Set":
      return equalCollections(a, b, state, depth);
  }
  return ArrayBuffer.isView(a) && (!isBuffer(a) || isBuffer(b)) &&
    equalLists(a, b, state, depth);
}

function equalBytes(a: ArrayBuffer, b: ArrayBuffer): boolean {
  const bytes = new Uint8Array(b);
  return a.byteLength === b.byteLength &&
    new Uint8Array(a).every((byte, i) => byte === bytes[i]);
}

function fits(size: number, otherSize: number, state: State): boolean {
  return state.mode === "partial" ? size <= otherSize : size === otherSize;
}

function equalCollections(
  a: Set<unknown>,
  b: Set<unknown>,
  state: State,
  depth: number,
): boolean {
  if (!fits(a.size, b.size, state)) return false;
  const i = state.path.lastIndexOf(a);
  const known = i < 0 ? remembered(a, b, state) : state.path[i ^ 1] === b;
  if (known !== undefined) return known;
  enter(a, b, a.size, state);
  const inner = state.mode === "exact"
    ? state.inner ??= createState("unordered", state.custom, state.path)
    : state;
  // A Map's entries are lists like any other, so `1 => 2` equals `2 => 1`.
  const soFar = equalLists([...a], [...b], inner, depth);
  return leave(inner === state ? soFar : conclude(inner, soFar), state);
}

function equalLists(a: Loose, b: Loose, state: State, depth: number): boolean {
  const { length } = a;
  if (!fits(length, b.length, state)) return false;
  const known = recall(a, b, state);
  if (known !== undefined) return known;
  enter(a, b, length, state);
  if (state.mode !== "exact") {
    return leave(schedule(state, pairItems(a, b, state, depth), depth), state);
  }
  for (let i = 0; i < length; i++) {
    const x = a[i];
    const y = b[i];
    const custom = ask(x, y, i, a, b, state);
    if (
      custom === undefined ? x !== y && !equal(x, y, state, depth) : !custom
    ) {
      return leave(false, state);
    }
  }
  return leave(true, state);
}

/** Gives each item of `a` the first free item of `b` that it equals, as lodash does. */
function* pairItems(a: Loose, b: Loose, state: State, depth: number): Task {
  const taken: boolean[] = new Array(b.length);
  let firstFree = 0;
  for (let i = 0; i < a.length; i++) {
    const x = a[i];
    const custom = ask(x, b[i], i, a, b, state);
    if (custom !== undefined) {
      if (custom) continue;
      return false;
    }
    let j = firstFree;
    for (; j < b.length; j++) {
      if (taken[j]) continue;
      const y = b[j];
      // Two primitives leave nothing pending, which saves the trial.
      if (
        typeof x === "object" || typeof y === "object"
          ? yield trial(state, () => equal(x, y, state, depth))
          : eq(x, y)
      ) break;
    }
    if (j >= b.length) return false;
    taken[j] = true;
    while (taken[firstFree]) firstFree++;
  }
  return true;
}
