// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals, assertThrows } from "@std/assert";
import { applyPatch, diff, invertPatch } from "@scope/toolkit/object";
import { isEqual } from "@scope/toolkit/predicate";
import { check, fc } from "../_support/property.ts";
import { anyData, jsonData, pairsOf } from "./_changes.ts";

Deno.test("inverting twice gives the changes back", () => {
  check(fc.property(pairsOf(jsonData), ([before, after]) => {
    const changes = diff(before, after);
    assertEquals(invertPatch(invertPatch(changes)), changes);
  }));
});

Deno.test("a history of diffs is undone as one", () => {
  check(fc.property(pairsOf(anyData), anyData, ([first, second], third) => {
    const history = [...diff(first, second), ...diff(second, third)];
    assert(isEqual(applyPatch(third, invertPatch(history)), first));
  }));
});

Deno.test("a change that cannot be undone is refused", () => {
  const rows: [any, string][] = [
    [
      { op: "remove", path: ["a"] },
      'changes[0] must have the field "oldValue"',
    ],
    [
      { op: "replace", path: ["a"], oldValue: 1 },
      'changes[0] must have the field "value"',
    ],
    [{ op: "add", path: "/a/-", value: 1 }, "changes[0].path must be an array"],
    [{ op: "move", path: ["a"], from: ["b"] }, "changes[0].op must be one of"],
  ];
  for (const [change, message] of rows) {
    assertThrows(() => invertPatch([change]), Error, message);
  }
});
