import { splitPath, toKey } from "../_internal/path.ts";
import { isSymbol } from "../lang/is_symbol.ts";
import { toString } from "../lang/to_string.ts";

/**
 * Splits a path into a new array of its keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { toPath } from "@scope/toolkit/compat";
 *
 * assertEquals(toPath("a[0].b"), ["a", "0", "b"]);
 * ```
 */
export function toPath(path: unknown): string[];
export function toPath(path: unknown): PropertyKey[] {
  if (Array.isArray(path)) return Array.from(path, toKey);
  if (isSymbol(path)) return [path];
  return splitPath(toString(path)).slice();
}
