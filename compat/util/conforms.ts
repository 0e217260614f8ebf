import type { Loose } from "../_internal/types.ts";
import { copySource } from "../deep/_copy.ts";
import { conformsTo } from "../lang/conforms_to.ts";

/**
 * Makes a test for objects whose properties pass the tests under the same keys
 * in `source`. Later changes to `source` have no effect.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { conforms } from "@scope/toolkit/compat";
 *
 * const isAdult = conforms({ age: (age: number) => age >= 18 });
 * assertEquals(isAdult({ age: 30 }), true);
 * ```
 */
export function conforms<T>(
  source: { [K in keyof T]: (value: T[K]) => boolean },
): (object: T) => boolean;
export function conforms(source: Loose): (object: Loose) => boolean {
  const tests = copySource(source);
  return (object) => conformsTo(object, tests);
}
