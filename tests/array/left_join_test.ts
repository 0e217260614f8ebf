import { assertEquals } from "@std/assert";
import { leftJoin } from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";

Deno.test("leftJoin gives what a nested loop gives", () => {
  const rows = fc.array(
    fc.record({
      id: fc.constantFrom<unknown>(0, 1, "1", "__proto__", null, undefined),
      n: fc.nat(),
    }),
  );
  check(fc.property(rows, rows, (left, right) => {
    const expected = left.flatMap((l) => {
      const found = right.filter((r) =>
        r.id === l.id && r.id !== null && r.id !== undefined
      );
      return (found.length ? found : [undefined]).map((r) => [l, r]);
    });
    assertEquals(
      leftJoin(left, right, "id", (r) => r.id, (l, r) => [l, r]),
      expected,
    );
  }));
});

Deno.test("leftJoin prefers an own property to a path, and ignores shared members", () => {
  const join = (left: unknown[], right: unknown[], key: string) =>
    leftJoin(left, right, key, key, (_, match) => match !== undefined);
  assertEquals(
    join(
      [{ "a.b": 1, a: { b: 2 } }, { a: { b: 2 } }, null],
      [{ a: { b: 1 } }],
      "a.b",
    ),
    [true, false, false],
  );
  assertEquals(join([{ "size [": 1 }, {}], [{ "size [": 1 }, {}], "size ["), [
    true,
    false,
  ]);
  assertEquals(join([{}], [{}], "constructor"), [false]);
});
