import { assertEquals, assertThrows } from "@std/assert";
import { pipe } from "@scope/toolkit";
import * as it from "@scope/toolkit/iter";
import { counter } from "../async/_helpers.ts";

Deno.test("flatMap unwraps any iterable but a string, one level down", async () => {
  const results = [
    "ab",
    new Set([[1]]),
    null,
    undefined,
    { length: 1 },
    Array(1),
  ];
  const expected = ["ab", [1], null, undefined, { length: 1 }, undefined];
  const unwrap = it.flatMap((result: unknown) => result);
  assertEquals([...unwrap(results)], expected);
  assertEquals(await pipe(it.merge(results), unwrap, it.toArray()), expected);
});

Deno.test("flatMap reads a result as far as it is needed, and closes it", async () => {
  for (
    const [isAsync, isInnerAsync] of [[false, false], [true, false], [
      true,
      true,
    ]]
  ) {
    const outer = counter(Infinity, isAsync);
    const inner = counter(Infinity, isInnerAsync);
    const items = pipe(
      outer.source,
      it.flatMap(() => inner.source),
      it.take(2),
      it.toArray(),
    );
    assertEquals(await items, [0, 1]);
    assertEquals([outer.log, inner.log], [{ pulled: 1, closed: 1 }, {
      pulled: 2,
      closed: 1,
    }]);
  }
});

Deno.test("flatMap closes a result that arrives as the pipeline is left", async () => {
  const inner = counter(Infinity, true);
  const iterator: AsyncIterator<number> = pipe(
    it.merge([0]),
    it.flatMap(() => {
      iterator.return!();
      return inner.source;
    }),
  )[Symbol.asyncIterator]();
  assertEquals((await iterator.next()).done, true);
  assertEquals(inner.log, { pulled: 0, closed: 1 });
});

Deno.test("flatMap over a sync source refuses an async result", () => {
  const steps = pipe([1], it.flatMap(() => counter(1, true).source));
  assertThrows(() => [...steps], TypeError, "use flatMapAsync");
});
