// deno-lint-ignore-file no-explicit-any
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import * as compat from "@scope/toolkit/compat";

const _: any = compat;

Deno.test("compat flattens data of any depth", () => {
  let deep: unknown[] = ["core"];
  for (let i = 0; i < 100_000; i++) deep = [deep];
  assertEquals(_.flattenDeep([1, deep, 2]), [1, "core", 2]);
  assertEquals(_.flattenDepth(deep, 99_999), [["core"]]);
  assertEquals(_.flatMapDeep([1], () => deep), ["core"]);
  assertEquals(_.flatMapDepth([1], () => deep, Infinity), ["core"]);
});

Deno.test("compat refuses to flatten a cycle without end", () => {
  for (const lead of [0, 1, 7]) {
    for (const size of [1, 2, 3, 50]) {
      const ring = Array.from({ length: size }, (): unknown[] => [0, [1]]);
      ring.forEach((link, i) => link.push(ring[(i + 1) % size]));
      let start = ring[0];
      for (let i = 0; i < lead; i++) start = [start];
      assertThrows(() => _.flattenDeep(start), RangeError, "contains itself");
      assertThrows(
        () => _.flattenDepth(start, 1e9),
        RangeError,
        "contains itself",
      );
      assertThrows(() => _.flatMapDeep(start), RangeError, "contains itself");
    }
  }
});

Deno.test("compat unrolls a cycle to a finite depth, and takes no shared array for one", () => {
  const cycle: unknown[] = [1];
  cycle.push(cycle);
  const flat = _.flattenDepth(cycle, 3);
  assertEquals(flat.slice(0, -1), [1, 1, 1, 1]);
  assertStrictEquals(flat[4], cycle);
  const shared = [1];
  assertEquals(_.flattenDeep([shared, [shared, [shared]]]), [1, 1, 1]);
});
