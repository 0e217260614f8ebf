import { host } from "../_internal/host.ts";

/**
 * The current time, in milliseconds since 1970.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { now } from "@scope/toolkit/compat";
 *
 * const start = Date.now();
 * assertEquals(now() >= start, true);
 * ```
 */
export function now(): number {
  return host.context.Date.now();
}
