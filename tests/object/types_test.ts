import { assertType, type IsExact } from "@std/testing/types";
import { deepFreeze, mergeOptions, toMerged } from "@scope/toolkit/object";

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

Deno.test("deepFreeze makes the keys read-only", () => {
  const frozen = deepFreeze({ list: [1] });
  assertType<IsExact<typeof frozen.list, readonly number[]>>(true);
});
