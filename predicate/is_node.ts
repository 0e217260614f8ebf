/**
 * Tells whether the runtime reports a Node.js version. Deno and Bun, which
 * offer Node's APIs, do as well.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { isNode } from "@scope/toolkit/predicate";
 *
 * assertEquals(isNode(), "process" in globalThis);
 * ```
 *
 * @returns `true` if `process.versions.node` is set.
 */
export function isNode(): boolean {
  const host = globalThis as { process?: { versions?: { node?: string } } };
  return Boolean(host.process?.versions?.node);
}
