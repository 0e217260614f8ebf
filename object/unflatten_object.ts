import {
  assertObject,
  assertString,
  badArgument,
  show,
} from "../_internal/assert_argument.ts";
import type { Dictionary } from "../_internal/content.ts";
import { setKey } from "../_internal/data_key.ts";
import type { FlattenObjectOptions } from "./flatten_object.ts";

/**
 * Nests the values of a flat object by their keys, which undoes `flattenObject`.
 *
 * Keys are split at the delimiter and nowhere else. A flat key cannot say all
 * that nested data can, so:
 *
 * - A level whose keys are exactly `0` to `n - 1` becomes an array, and any other
 *   an object. An array with holes before its last item comes back as an object,
 *   and `{ 0: "a" }` as an array. The result itself is always an object.
 * - A key that held the delimiter comes back as two levels. Choose a delimiter
 *   that no key holds.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { unflattenObject } from "@scope/toolkit/object";
 *
 * assertEquals(unflattenObject({ "tags.0": "a", "byId.500": "x" }), {
 *   tags: ["a"],
 *   byId: { 500: "x" },
 * });
 * ```
 *
 * @throws {TypeError} If one key has a value and also leads to another, as in
 * `{ a: 1, "a.b": 2 }`.
 * @throws {RangeError} If `delimiter` is empty.
 */
export function unflattenObject(
  flat: object,
  options: FlattenObjectOptions = {},
): Record<string, unknown> {
  assertObject("flat", flat);
  assertObject("options", options);
  const { delimiter = "." } = options;
  assertString("delimiter", delimiter);
  if (!delimiter) badArgument("delimiter", "some text", delimiter, RangeError);
  const result: Dictionary = {};
  // Where each level made here is held. A value of `flat` is never written to.
  const levels = new Map<unknown, [parent: Dictionary, key: string]>();
  for (const path of Object.keys(flat)) {
    const keys = path.split(delimiter);
    let level = result;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const isLast = i === keys.length - 1;
      if (!Object.hasOwn(level, key)) {
        setKey(level, key, isLast ? (flat as Dictionary)[path] : {});
        if (!isLast) levels.set(level[key], [level, key]);
      } else if (isLast || !levels.has(level[key])) {
        const clash = show(keys.slice(0, i + 1).join(delimiter));
        throw new TypeError(`flat has a value at ${clash} and keys below it`);
      }
      level = level[key] as Dictionary;
    }
  }
  // Children first, so that an array is made of finished items.
  for (const [level, [parent, key]] of [...levels].reverse()) {
    if (Object.keys(level as object).every((name, i) => name === `${i}`)) {
      parent[key] = Object.values(level as object);
    }
  }
  return result;
}
