/**
 * Tells whether the code runs in a page: there is a global window with a
 * document. False in workers.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isBrowser } from "@scope/toolkit/predicate";
 *
 * assertEquals(isBrowser(), "document" in globalThis);
 * ```
 *
 * @returns `true` also where a library such as jsdom supplies the global.
 */
export function isBrowser(): boolean {
  const host = globalThis as { window?: { document?: unknown } };
  return Boolean(host.window?.document);
}
