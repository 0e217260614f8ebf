import { assertElementCount } from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import { keysToWrite } from "./_keys_to_write.ts";
import { assertWritable, ownChild } from "./_writable.ts";
import type { ObjectPath } from "./path_types.ts";

function write(holder: object, key: PropertyKey, value: unknown): void {
  if (Array.isArray(holder) && typeof key !== "symbol") {
    assertElementCount("path index", +(key === "length" ? value as 0 : key));
  }
  setKey(holder, key, value);
}

/**
 * Writes a value at a path, and returns the object.
 *
 * A step that is missing or holds a primitive becomes an array if the next key is
 * an index (`[0]` in text, or a number in a list), and otherwise an object, `.0`
 * included. `__proto__` and `constructor` are ordinary keys, and an inherited
 * object is shadowed, not changed. A call that is refused changes nothing.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { set } from "@scope/toolkit/object";
 *
 * assertEquals(set({}, "rows[0].id", 7), { rows: [{ id: 7 }] });
 * assertEquals(set({}, "byId.500", "x"), { byId: { 500: "x" } });
 * ```
 *
 * @throws {TypeError} If `path` is empty or malformed, or if it starts at or leads
 * through a function, a prototype or a global such as `Math`.
 * @throws {RangeError} If an array index is over 50 million.
 */
export function set<T extends object>(
  object: T,
  path: ObjectPath,
  value: unknown,
): T {
  assertWritable("object", object);
  const keys = keysToWrite(path);
  let holder: object = object;
  let reached = 0;
  for (; reached < keys.length - 1; reached++) {
    const child = ownChild(holder, keys[reached]);
    if (typeof child === "object" ? !child : typeof child !== "function") break;
    assertWritable("each step of path", child);
    holder = child as object;
  }
  // What is missing is built from the inside out, and attached in one write.
  for (let i = keys.length - 1; i > reached; i--) {
    const key = keys[i];
    const parent = Number.isInteger(key) && (key as number) >= 0 ? [] : {};
    write(parent, key, value);
    value = parent;
  }
  write(holder, keys[reached], value);
  return object;
}
