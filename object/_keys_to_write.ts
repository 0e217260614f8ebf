import { badArgument } from "../_internal/assert_argument.ts";
import { type Path, pathKeys } from "../_internal/path.ts";

/**
 * The keys of a path to write to. They must be primitives: an object could turn
 * into one name when it is checked and into another when it is used.
 */
export function keysToWrite(path: Path): readonly PropertyKey[] {
  const keys = pathKeys(path);
  if (keys !== path) return keys;
  if (!keys.length) badArgument("path", "at least one key", path);
  for (let i = 0; i < keys.length; i++) {
    const type = typeof keys[i];
    if (type !== "string" && type !== "number" && type !== "symbol") {
      badArgument(`path[${i}]`, "a string, number or symbol", keys[i]);
    }
  }
  return keys;
}
