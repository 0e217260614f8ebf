import { toSteps } from "../_internal/path.ts";
import type { List, Maybe, PropertyPath } from "../_internal/types.ts";
import { writePath } from "./_write_path.ts";

/**
 * Builds an object by writing each value at the path with the same index, as
 * `set` does.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { zipObjectDeep } from "@scope/toolkit/compat";
 *
 * assertEquals(zipObjectDeep(["a.b[0]", "c"], [1, 2]), { a: { b: [1] }, c: 2 });
 * ```
 */
export function zipObjectDeep(
  paths?: Maybe<List<PropertyPath>>,
  values?: Maybe<List<unknown>>,
): object {
  const object = {};
  const count = paths ? paths.length : 0;
  const valueCount = values ? values.length : 0;
  for (let i = 0; i < count; i++) {
    const value = i < valueCount ? values![i] : undefined;
    writePath(object, toSteps(paths![i], object), value);
  }
  return object;
}
