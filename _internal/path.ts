import { badArgument } from "./assert_argument.ts";
import { cached } from "./bounded_cache.ts";
import { scanPath } from "./scan_path.ts";

/** A place in nested data: text such as `"a.b[0]['c.d']"`, or a list of keys. */
export type Path = string | readonly PropertyKey[];

const parsed = new Map<string, readonly PropertyKey[] | null>();

/** A bracket that holds one key and is not run together with a name. */
const BRACKET =
  /\[(?:-?\d+\.\d+|'(?:[^\\']|\\.)*'|"(?:[^\\"]|\\.)*"|[^.[\]'"]+)\](?![^.[])/g;

function parse(text: string): readonly PropertyKey[] | null {
  if (/[[\]]/.test(text.replace(BRACKET, ""))) return null;
  return text ? scanPath(text) : [""];
}

/**
 * The keys of path text, or `null` if its brackets or quotes do not pair up.
 * The result is shared between calls: do not change it or hand it out.
 */
export function tryParsePath(text: string): readonly PropertyKey[] | null {
  return cached(parsed, text, parse);
}

/** The keys of a path. Like {@link tryParsePath}, but it throws on a bad one. */
export function pathKeys(path: Path): readonly PropertyKey[] {
  const keys = typeof path === "string" ? tryParsePath(path) : path;
  if (!Array.isArray(keys)) {
    badArgument("path", `an array of keys or text like "a.b[0]['c.d']"`, path);
  }
  return keys;
}

/**
 * Follows keys into data. Inherited members such as a class's getters count,
 * but not those that every object has: `constructor` and `__proto__` lead to
 * shared prototypes, so they are read only where they are own properties.
 */
export function readPath(data: unknown, keys: readonly PropertyKey[]): unknown {
  for (let i = 0; i < keys.length; i++) {
    if (data === null || data === undefined) return undefined;
    const key = keys[i];
    const value = (data as Record<PropertyKey, unknown>)[key];
    if (
      (typeof value === "function" || key === "__proto__" ||
        typeof key === "object") &&
      key in Object.prototype && !Object.hasOwn(data, key)
    ) return undefined;
    data = value;
  }
  return data;
}
