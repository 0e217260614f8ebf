import { assertObject } from "../_internal/assert_argument.ts";
import { setKey } from "../_internal/data_key.ts";
import type { AnyFunction } from "../_internal/types.ts";
import { controllerFor, inOrder, runAll } from "./_run_all.ts";
import type { ConcurrencyOptions } from "./types.ts";

/** The keys of an object as `Object.keys` gives them. */
export type AsyncMapperKey<T> = `${Extract<keyof T, string | number>}`;

/** A job for one property. It should stop when its signal aborts. */
export type AsyncPropertyMapper<T, R> = (
  value: T[Exclude<keyof T, symbol>],
  key: AsyncMapperKey<T>,
  object: T,
  signal: AbortSignal,
) => R | PromiseLike<R>;

/** Runs `fn` over an object's entries, and builds an object from its results. */
async function mapEntries(
  object: object,
  fn: AnyFunction,
  options: ConcurrencyOptions | undefined,
  replaces: "key" | "value",
): Promise<object> {
  assertObject("object", object);
  const entries = Object.entries(object);
  const results = await runAll<[string, unknown], unknown, unknown[]>(
    entries,
    ([key, value], _, signal) => fn(value, key, object, signal),
    options,
    controllerFor(fn, 3),
    inOrder(entries),
  );
  const mapped = {};
  for (let i = 0; i < entries.length; i++) {
    if (replaces === "value") setKey(mapped, entries[i][0], results[i]);
    else setKey(mapped, results[i] as PropertyKey, entries[i][1]);
  }
  return mapped;
}

/**
 * Copies an object with each value replaced by an async function's result.
 *
 * It reads own enumerable string keys, and runs and fails as `mapAsync` does.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { mapValuesAsync } from "@scope/toolkit/async";
 *
 * const double = (n: number) => Promise.resolve(n * 2);
 * assertEquals(await mapValuesAsync({ a: 1, b: 2 }, double), { a: 2, b: 4 });
 * ```
 *
 * @throws {TypeError} As a rejection, if `object` is not an object.
 */
export function mapValuesAsync<T extends object, R>(
  object: T,
  fn: AsyncPropertyMapper<T, R>,
  options?: ConcurrencyOptions,
): Promise<{ -readonly [K in keyof T as Exclude<K, symbol>]: R }> {
  return mapEntries(object, fn, options, "value") as Promise<never>;
}

/**
 * Copies an object with each key replaced by an async function's result.
 *
 * It reads own enumerable string keys, and runs and fails as `mapAsync` does.
 * Of two properties that get one key, the later in the object wins, whichever
 * call ends first.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { mapKeysAsync } from "@scope/toolkit/async";
 *
 * const upper = (_: number, key: string) => Promise.resolve(key.toUpperCase());
 * assertEquals(await mapKeysAsync({ a: 1, b: 2 }, upper), { A: 1, B: 2 });
 * ```
 *
 * @throws {TypeError} As a rejection, if `object` is not an object.
 */
export function mapKeysAsync<T extends object, K extends PropertyKey>(
  object: T,
  fn: AsyncPropertyMapper<T, K>,
  options?: ConcurrencyOptions,
): Promise<Record<K, T[Exclude<keyof T, symbol>]>> {
  return mapEntries(object, fn, options, "key") as Promise<never>;
}
