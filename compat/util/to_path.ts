import { scanPath } from "../../_internal/scan_path.ts";
import { toKey, toKeys } from "../_internal/path.ts";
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
  const text = toString(path);
  // `toKeys` keeps what it has parsed, but takes any other text for one key.
  const keys = toKeys(text);
  return keys.length > 1 ? keys.slice() : scanPath(text).map(String);
}
