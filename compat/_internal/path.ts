import { cached } from "../../_internal/bounded_cache.ts";
import { scanPath } from "../../_internal/scan_path.ts";
import { isSymbol } from "../lang/is_symbol.ts";
import { toString } from "../lang/to_string.ts";
import type { Loose } from "./types.ts";

/** A dot, or brackets around one key: what makes text more than a name. */
const NESTING = /\.|\[(?:[^[\]]*|'(?:[^\\']|\\.)*'|"(?:[^\\"]|\\.)*")\]/;

/** The keys of path text, or `null` for text that is a single name. */
const parsed = new Map<string, readonly string[] | null>();

function parse(text: string): readonly string[] | null {
  return NESTING.test(text) ? scanPath(text).map(String) : null;
}

/** The property key for a value. Unlike the language, it keeps -0 apart. */
export function toKey(value: unknown): string | symbol {
  if (typeof value === "string" || isSymbol(value)) return value;
  const key = (value as Loose) + "";
  return key === "0" && Object.is(Number(value), -0) ? "-0" : key;
}

/**
 * The keys of a path. Text that is itself a key of `object` counts as that one
 * key. The result may be shared or the caller's own: do not change it.
 */
export function toKeys(
  path: unknown,
  object?: unknown,
): readonly (string | symbol)[] {
  if (Array.isArray(path)) {
    const keys = new Array(path.length);
    for (let i = 0; i < keys.length; i++) keys[i] = toKey(path[i]);
    return keys;
  }
  if (typeof path === "string" || (Object(path) === path && !isSymbol(path))) {
    const text = toString(path);
    const keys = cached(parsed, text, parse);
    if (
      keys &&
      (object === null || object === undefined || !(text in Object(object)))
    ) return keys;
  }
  return [toKey(path)];
}

/**
 * Like {@link toKeys}, but an array comes back as it is. Its items go through
 * {@link toKey} only when they are reached, as in lodash.
 */
export function toSteps(path: unknown, object?: unknown): readonly unknown[] {
  return Array.isArray(path) ? path : toKeys(path, object);
}

/** Follows keys into a value. No keys at all lead to `undefined`. */
export function readKeys(value: Loose, keys: readonly unknown[]): Loose {
  for (let i = 0; i < keys.length; i++) {
    if (value === null || value === undefined) return undefined;
    value = value[toKey(keys[i])];
  }
  return keys.length ? value : undefined;
}

/** Makes a function that reads one path from whatever it is given. */
export function pathReader(path: unknown): (value: Loose) => Loose {
  const keys = toSteps(path).slice();
  const whole = Array.isArray(path) ? undefined : toKey(path);
  if (whole !== undefined && keys[0] === whole) {
    return (value) => value?.[whole];
  }
  return (value) =>
    value === null || value === undefined
      ? undefined
      : whole !== undefined && whole in Object(value)
      ? value[whole]
      : readKeys(value, keys);
}
