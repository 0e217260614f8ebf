import {
  assertFunction,
  assertLimit,
  assertNonNegative,
  badArgument,
} from "../_internal/assert_argument.ts";
import { tagOf } from "../_internal/kind.ts";
import { startTimer } from "../_internal/timer.ts";
import type { AnyFunction } from "../_internal/types.ts";
import {
  addCall,
  type Call,
  findCall,
  removeCall,
  touch,
} from "./_call_tree.ts";
import { unref } from "./_unref.ts";

/** Where {@link memoize} keeps results. A `Map` is one. */
export interface MemoizeCache<K, V> {
  /** Returns the result under `key`, or `undefined`. */
  get(key: K): V | undefined;
  /** Stores a result. */
  set(key: K, value: V): unknown;
  /** Tells whether there is a result under `key`. */
  has(key: K): boolean;
  /** Forgets one result. */
  delete(key: K): unknown;
  /** Forgets every result. */
  clear(): void;
  /** How many results there are. */
  readonly size: number;
}

/** Options for {@link memoize}. */
export interface MemoizeOptions<F extends AnyFunction> {
  /** Where to keep the results. The default is a new `Map`. */
  cache?: MemoizeCache<unknown, ReturnType<F>> | undefined;
  /** Gives the one key that stands for all the arguments of a call. */
  getCacheKey?:
    | ((this: ThisParameterType<F>, ...args: Parameters<F>) => unknown)
    | undefined;
  /** How many results to keep. The least recently used goes first. */
  maxSize?: number | undefined;
  /** How many milliseconds a result lasts. Using it does not renew it. */
  ttl?: number | undefined;
}

/** What {@link memoize} returns. */
export type MemoizedFunction<F extends AnyFunction> = F & {
  /** The results, under the lone argument or `getCacheKey`'s key, else under an opaque one. */
  readonly cache: MemoizeCache<unknown, ReturnType<F>>;
};

/**
 * Makes a function that remembers what `fn` returned for each list of
 * arguments.
 *
 * Every argument counts, compared as `Map` keys are, and so does their number:
 * mind the index that `Array.prototype.map` passes. `this` is passed on but
 * does not count. A throw is not remembered, and a promise is forgotten if it
 * rejects. An entry that you put in `.cache` comes under `maxSize` and `ttl`
 * from its first use.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { memoize } from "@scope/toolkit/function";
 *
 * let runs = 0;
 * const add = memoize((a: number, b: number) => (runs++, a + b), {
 *   maxSize: 100,
 * });
 * assertEquals([add(1, 1), add(1, 5), add(1, 1)], [2, 6, 2]);
 * assertEquals(runs, 2);
 * ```
 *
 * @throws {RangeError} If `maxSize` is not a positive integer, or `ttl` is
 * negative.
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options: MemoizeOptions<F> = {},
): MemoizedFunction<F> {
  assertFunction("fn", fn);
  // A function here is most likely meant as `getCacheKey`.
  if (typeof options !== "object" || !options) {
    badArgument("options", "an object", options);
  }
  const { cache = new Map(), getCacheKey, maxSize = Infinity, ttl = Infinity } =
    options as MemoizeOptions<AnyFunction>;
  assertFunction("cache.get", cache?.get);
  if (getCacheKey !== undefined) assertFunction("getCacheKey", getCacheKey);
  assertLimit("maxSize", maxSize);
  assertNonNegative("ttl", ttl);

  // Without limits, a result under a lone key needs no record but the cache's.
  const bounded = maxSize < Infinity || ttl < Infinity;
  const root: Call = {};
  const ring: Call = {};
  ring.older = ring.newer = ring;
  let tracked = 0;

  const forget = (call: Call) => {
    cache.delete(call.key);
    removeCall(call);
    tracked--;
  };
  // Lets go of the calls whose results were taken out of the cache directly.
  const sweep = () => {
    for (let call = ring.newer!, next; call !== ring; call = next) {
      next = call.newer!;
      if (!cache.has(call.key)) forget(call);
    }
  };
  const track = (path: unknown[]) => {
    if (tracked > 2 * cache.size) sweep();
    const call = addCall(root, path);
    if (!call.older) tracked++;
    touch(ring, call);
    if (ttl < Infinity) {
      // The timer frees the memory; the date holds when timers cannot run.
      call.until = Date.now() + ttl;
      call.stop?.();
      call.stop = startTimer(ttl, () => forget(call), unref);
    }
    return call;
  };
  const store = (path: unknown[], value: unknown) => {
    const call = bounded || path.length !== 1 ? track(path) : undefined;
    const key = call ? call.key : path[0];
    cache.set(key, value);
    while (tracked > maxSize && cache.size > maxSize) forget(ring.newer!);
    // Other thenables are left alone, as `then` may be what starts their work.
    if (typeof value === "object" && tagOf(value) === "Promise") {
      // Attached directly, so that it runs before any handler of the caller's.
      (value as Promise<unknown>).catch?.(() => {
        if (cache.get(key) !== value) return;
        if (call?.older) forget(call);
        else cache.delete(key);
      });
    }
  };
  function lookUp(this: unknown, key: unknown, ...args: unknown[]) {
    const path = getCacheKey ? [key] : args;
    const call = findCall(root, path);
    if (call?.until !== undefined && call.until <= Date.now()) forget(call);
    // The ring is never a key, so it stands for a list that is not in the tree.
    if (path.length !== 1) key = call ?? ring;
    let value = cache.get(key);
    if (value === undefined && !cache.has(key)) {
      store(path, value = fn.apply(this, args));
    } else if (bounded) {
      if (call?.older) touch(ring, call);
      else store(path, value);
    }
    return value;
  }
  // Kept small, and `args` never escapes it, so that a hit allocates nothing.
  function memoized(this: unknown, ...args: unknown[]) {
    const key = getCacheKey ? getCacheKey.apply(this, args) : args[0];
    if (!bounded && (getCacheKey || args.length === 1)) {
      const value = cache.get(key);
      if (value !== undefined) return value;
    }
    return lookUp.call(this, key, ...args);
  }

  // Our own cache frees the arguments at once; another's waits for a miss.
  if (!options.cache) {
    Object.defineProperty(cache, "clear", {
      writable: true,
      configurable: true,
      value() {
        Map.prototype.clear.call(cache);
        sweep();
      },
    });
  }
  memoized.cache = cache;
  return memoized as MemoizedFunction<F>;
}
