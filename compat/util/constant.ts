import type { Loose } from "../_internal/types.ts";

/**
 * Makes a function that always returns `value`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { constant } from "@scope/toolkit/compat";
 *
 * assertEquals(constant(7)(), 7);
 * ```
 */
export function constant<T>(value: T): () => T {
  return () => value;
}

/**
 * Does nothing, whatever it is given.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { noop } from "@scope/toolkit/compat";
 *
 * assertEquals(noop(1, 2), undefined);
 * ```
 */
export function noop(...args: unknown[]): void;
export function noop(): void {}

/**
 * Returns a new empty array.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { stubArray } from "@scope/toolkit/compat";
 *
 * assertEquals(stubArray(), []);
 * ```
 */
export function stubArray(): Loose[] {
  return [];
}

/**
 * Returns `false`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { stubFalse } from "@scope/toolkit/compat";
 *
 * assertEquals(stubFalse(), false);
 * ```
 */
export function stubFalse(): false {
  return false;
}

/**
 * Returns a new empty object.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { stubObject } from "@scope/toolkit/compat";
 *
 * assertEquals(stubObject(), {});
 * ```
 */
export function stubObject(): Loose {
  return {};
}

/**
 * Returns an empty string.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { stubString } from "@scope/toolkit/compat";
 *
 * assertEquals(stubString(), "");
 * ```
 */
export function stubString(): string {
  return "";
}

/**
 * Returns `true`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { stubTrue } from "@scope/toolkit/compat";
 *
 * assertEquals(stubTrue(), true);
 * ```
 */
export function stubTrue(): true {
  return true;
}
