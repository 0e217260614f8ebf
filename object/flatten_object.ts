import {
  assertObject,
  assertString,
  show,
} from "../_internal/assert_argument.ts";
import type { Dictionary } from "../_internal/content.ts";
import { setKey } from "../_internal/data_key.ts";
import { isPlain } from "../_internal/kind.ts";

/** Options for {@link flattenObject} and `unflattenObject`. */
export interface FlattenObjectOptions {
  /** What stands between the keys of a path. The default is `"."`. */
  delimiter?: string | undefined;
}

/**
 * Makes an object of one level, whose keys are the paths to the nested values.
 *
 * It opens plain objects and arrays by their own, enumerable string keys. Empty
 * ones, and all other objects, are values.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { flattenObject } from "@scope/toolkit/object";
 *
 * assertEquals(flattenObject({ db: { port: 5432 }, tags: ["a"], none: [] }), {
 *   "db.port": 5432,
 *   "tags.0": "a",
 *   none: [],
 * });
 * ```
 *
 * @throws {TypeError} If the data is circular, or two values would get the same
 * key, as in `{ "a.b": 1, a: { b: 2 } }`.
 */
export function flattenObject(
  object: object,
  options: FlattenObjectOptions = {},
): Record<string, unknown> {
  assertObject("object", object);
  assertObject("options", options);
  const { delimiter = "." } = options;
  assertString("delimiter", delimiter);
  const result = {};
  const open = new Set([object]);
  const stack = [{ object, keys: Object.keys(object), next: 0, prefix: "" }];
  while (stack.length) {
    const level = stack[stack.length - 1];
    if (level.next === level.keys.length) {
      open.delete(stack.pop()!.object);
      continue;
    }
    const key = level.keys[level.next++];
    const path = level.prefix + key;
    const value = (level.object as Dictionary)[key] as object;
    const keys = (Array.isArray(value) || isPlain(value)) && Object.keys(value);
    if (keys && keys.length) {
      if (open.has(value)) {
        throw new TypeError(`object is circular at ${show(path)}`);
      }
      open.add(value);
      stack.push({ object: value, keys, next: 0, prefix: path + delimiter });
    } else if (Object.hasOwn(result, path)) {
      throw new TypeError(
        `object has two values for the key ${
          show(path)
        }: use another delimiter`,
      );
    } else setKey(result, path, value);
  }
  return result;
}
