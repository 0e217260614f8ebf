/**
 * The version of lodash whose behaviour this module has.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { VERSION } from "@scope/toolkit/compat";
 *
 * assertEquals(VERSION, "4.18.1");
 * ```
 */
export const VERSION: string = "4.18.1";
