import { assertEquals } from "@std/assert";
import { omit, pick } from "@scope/toolkit/object";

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

Deno.test("pick reads only the keys that it is given", () => {
  const data = {
    "a.b": 1,
    get broken() {
      throw new Error("read");
    },
  };
  assertEquals(pick(data, ["a.b"]), { "a.b": 1 });
});
