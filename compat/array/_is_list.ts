import type { List, Loose } from "../_internal/types.ts";
import { isArrayLike } from "../lang/is_array_like.ts";

/** Whether a value is an array-like object. */
export function isArrayLikeObject(value: unknown): value is List<Loose> {
  return typeof value === "object" && isArrayLike(value);
}
