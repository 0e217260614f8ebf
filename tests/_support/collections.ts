// What the tests of the map and set entry points share.

// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { deepStrictEqual } from "node:assert";
import { check, fc } from "./property.ts";

export const value = fc.oneof(
  fc.nat(6),
  fc.constantFrom(NaN, -0, null, undefined, "__proto__"),
);

/** Holds a function that takes a callback to a peer's calls and results. */
export function assertLikePeer(
  name: string,
  ours: any,
  peer: any,
  collection: fc.Arbitrary<Map<unknown, unknown> | Set<unknown>>,
): void {
  check(
    fc.property(
      collection,
      fc.nat(6),
      fc.array(value, { maxLength: 1 }),
      (source, limit, initial) => {
        fc.pre(name !== "reduce" || source.size + initial.length > 0);
        const before = [...source];
        const run = (from: any) => {
          const calls: unknown[] = [];
          const callback = (...args: any[]) => {
            calls.push(args);
            return args[0] > limit && args[1];
          };
          const result = from[name](source, callback, ...initial);
          // Spreading makes the order count.
          return [result, result instanceof Object && [...result], calls];
        };
        deepStrictEqual(run(ours), run(peer));
        assertEquals([...source], before);
      },
    ),
  );
}
