/**
 * Does nothing.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { noop } from "@scope/toolkit/function";
 *
 * assertEquals(noop(), undefined);
 * ```
 *
 * @returns `undefined`, whatever it is given.
 */
export function noop(): void {}

/**
 * Does nothing, and returns a promise of that.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { asyncNoop } from "@scope/toolkit/function";
 *
 * assertEquals(await asyncNoop(), undefined);
 * ```
 *
 * @returns A new promise that has already resolved.
 */
export async function asyncNoop(): Promise<void> {}
