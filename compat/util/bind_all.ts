import { toKey } from "../_internal/path.ts";
import type { Loose, Many } from "../_internal/types.ts";
import { writeKey } from "../_internal/write_key.ts";
import { flattenOnce } from "../array/_flatten.ts";
import { bind } from "../function/bind.ts";

/**
 * Replaces the named methods of an object with ones bound to it, and returns
 * the object.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { bindAll } from "@scope/toolkit/compat";
 *
 * const counter = bindAll({ n: 3, read() { return this.n; } }, "read");
 * const { read } = counter;
 * assertEquals(read(), 3);
 * ```
 *
 * @throws {TypeError} If a name is not that of a function.
 */
export function bindAll<T>(object: T, ...names: Many<PropertyKey>[]): T {
  for (const name of flattenOnce(names)) {
    const key = toKey(name);
    writeKey(object, key, bind((object as Loose)[key], object));
  }
  return object;
}
