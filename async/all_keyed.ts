import { abortable, ignore } from "../_internal/abortable.ts";
import { assertObject } from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import { signalOf } from "../_internal/signal_option.ts";
import type { AbortOptions } from "./types.ts";

/**
 * Awaits every value of an object, as `Promise.all` does for an array.
 *
 * It reads own enumerable string keys.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { allKeyed } from "@scope/toolkit/async";
 *
 * const page = await allKeyed({ user: Promise.resolve("ada"), visits: 3 });
 * assertEquals(page, { user: "ada", visits: 3 });
 * ```
 *
 * @throws {TypeError} As a rejection, if `record` is not an object.
 */
export async function allKeyed<T extends object>(
  record: T,
  options?: AbortOptions,
): Promise<{ -readonly [K in keyof T as Exclude<K, symbol>]: Awaited<T[K]> }> {
  assertObject("record", record);
  const entries = Object.entries(record);
  const all = Promise.all(entries.map(([, value]) => value));
  // The promises are running, and stay handled even if the options are bad.
  all.catch(ignore);
  const values = await abortable(all, signalOf(options));
  const result = {};
  entries.forEach(([key], index) => setKey(result, key, values[index]));
  return result as {
    -readonly [K in keyof T as Exclude<K, symbol>]: Awaited<T[K]>;
  };
}
