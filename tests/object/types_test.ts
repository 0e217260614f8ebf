import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  deepFreeze,
  get,
  mapValues,
  mergeOptions,
  omit,
  pick,
  toMerged,
} from "@scope/toolkit/object";

type Shape =
  | { kind: "circle"; id: number; radius: number }
  | { kind: "square"; id: number; side: number };

Deno.test("pick and omit keep a union narrowable by its tag", () => {
  const shape = { kind: "circle", id: 1, radius: 2 } as Shape;
  const rest = omit(shape, ["id"]);
  assertEquals(rest.kind === "circle" ? rest.radius : rest.side, 2);
  const some = pick(shape, ["kind", "radius", "side"] as const);
  assertEquals(some.kind === "circle" ? some.radius : some.side, 2);
  // @ts-expect-error: no member has this key.
  pick(shape, ["typo"]);
});

Deno.test("get infers its result from a literal path", () => {
  const o: { p?: { n: string }; t: [number, { "a.b": boolean }] } = {
    t: [1, { "a.b": true }],
  };
  const optional = get(o, "p.n");
  assertType<IsExact<typeof optional, string | undefined>>(true);
  const fallback = get(o, ["p", "n"], "d");
  assertType<IsExact<typeof fallback, string>>(true);
  const quoted = get(o, "t[1]['a.b']");
  assertType<IsExact<typeof quoted, boolean>>(true);
  const dynamic = get(o, "p.n" as string);
  assertType<IsExact<typeof dynamic, unknown>>(true);
});

Deno.test("the type of a merge follows its rules", () => {
  const merged = toMerged({ a: { x: 1 }, v: { k: 1 } }, {
    a: { y: "" },
    v: [1],
  });
  assertType<
    IsExact<typeof merged, { a: { x: number; y: string }; v: number[] }>
  >(true);
  const tagged = toMerged({ k: "a" } as { k: "a" }, { k: "b" } as { k: "b" });
  assertType<IsExact<typeof tagged, { k: "b" }>>(true);
  const options = mergeOptions({ a: 1 }, undefined as { a: "x" } | undefined);
  assertType<IsExact<typeof options, { a: number } | { a: "x" }>>(true);
});

Deno.test("mapValues keeps the keys, and deepFreeze makes them read-only", () => {
  const mapped = mapValues({ a: 1 } as const, String);
  assertType<IsExact<typeof mapped, { a: string }>>(true);
  const frozen = deepFreeze({ list: [1] });
  assertType<IsExact<typeof frozen.list, readonly number[]>>(true);
});
