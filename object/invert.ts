import { assertObject } from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import type { EntryKey } from "./key_types.ts";

/**
 * Makes an object with the keys and values swapped.
 *
 * Of keys with the same value, the last wins. Number keys come back as text.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { invert } from "@scope/toolkit/object";
 *
 * assertEquals(invert({ ok: 200, gone: 410 }), { 200: "ok", 410: "gone" });
 * ```
 *
 * @throws {TypeError} If `object` is not an object.
 */
export function invert<T extends object & { [K in keyof T]: PropertyKey }>(
  object: T,
): Record<T[keyof T], EntryKey<T>> {
  assertObject("object", object);
  const result = {};
  for (const key of Object.keys(object)) {
    setKey(result, object[key as keyof T], key);
  }
  return result as Record<T[keyof T], EntryKey<T>>;
}
