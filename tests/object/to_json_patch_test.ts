import { assertEquals, assertThrows } from "@std/assert";
import peer from "fast-json-patch";
import { observable } from "mobx";
import { applyPatch, diff, toJSONPatch } from "@scope/toolkit/object";
import { cycle, nest } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";
import { jsonData, pairsOf } from "./_changes.ts";

Deno.test("the patch survives JSON, and fast-json-patch applies it as we do", () => {
  check(
    fc.property(pairsOf(jsonData), ([before, after]) => {
      const text = JSON.stringify(
        toJSONPatch(diff({ v: before }, { v: after })),
      );
      const copy = JSON.parse(JSON.stringify({ v: before }));
      assertEquals(applyPatch(copy, JSON.parse(text)), { v: after });
      assertEquals(peer.applyPatch(copy, JSON.parse(text), true).newDocument, {
        v: after,
      });
    }),
    500,
  );
});

Deno.test("what JSON cannot hold is refused, and named", () => {
  const rows: [unknown, string][] = [
    [undefined, "got undefined"],
    [{ a: [NaN] }, "got NaN"],
    [1n, "got 1n"],
    [new Date(0), "Date"],
    [[new Map()], "Map"],
    [{ list: Array(1) }, "got undefined"],
    [cycle(), "circular"],
    [{ [Symbol()]: 1 }, "keys that JSON can hold: got Symbol()"],
  ];
  for (const [value, message] of rows) {
    const error = assertThrows(
      () => toJSONPatch(diff({}, { value })),
      TypeError,
      message,
    );
    assertEquals(error.message.split(" ")[0], "changes[0].value");
  }
  assertThrows(
    () => toJSONPatch(diff({ [Symbol("id")]: 1 }, {})),
    TypeError,
    "changes[0].path must be made of keys that JSON can hold: got Symbol(id)",
  );
});

Deno.test("an old value need not be JSON, and a new one may be deep or observable", () => {
  assertEquals(toJSONPatch(diff(new Date(0), null)), [{
    op: "replace",
    path: "",
    value: null,
  }]);
  for (
    const value of [nest(1), nest(1, (a) => [a, a], 60), observable({ a: [1] })]
  ) {
    assertEquals(toJSONPatch(diff([], [value]))[0].path, "/0");
  }
});
