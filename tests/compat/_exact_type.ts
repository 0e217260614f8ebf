import type { IsExact } from "@std/testing/types";

/** `is<T>()(value)` returns the value, and compiles only if its type is exactly `T`. */
export function is<T>() {
  return <V>(
    value: V,
    ..._exact: IsExact<V, T> extends true ? [] : [never]
  ): V => value;
}
