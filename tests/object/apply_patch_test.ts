// deno-lint-ignore-file no-explicit-any
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { createRequire } from "node:module";
import peer from "fast-json-patch";
import { range } from "@scope/toolkit/math";
import {
  applyPatch,
  deepFreeze,
  diff,
  type PatchOperation,
} from "@scope/toolkit/object";
import { Point } from "../_support/data.ts";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";
import { withProperty } from "../_support/replace.ts";

const require = createRequire(import.meta.url);

for (const file of ["tests.json", "spec_tests.json"]) {
  Deno.test(`applyPatch passes json-patch-test-suite's ${file}`, () => {
    const cases = require(`json-patch-test-suite/${file}`)
      .filter((test: any) => !test.disabled);
    assert(cases.length > 10);
    for (
      const { doc, patch, expected = doc, error, comment } of deepFreeze(
        cases,
      ) as any[]
    ) {
      if (error) assertThrows(() => applyPatch(doc, patch), Error, "changes[");
      else assertEquals(applyPatch(doc, patch), expected, comment);
    }
  });
}

Deno.test("a long patch gives what its operations give one by one", () => {
  const pointer = fc.array(
    fc.constantFrom("/a", "/b", "/0", "/1", "/2", "/-"),
    { minLength: 1, maxLength: 3 },
  )
    .map((keys) => keys.join(""));
  const operation = fc.record({
    op: fc.constantFrom("add", "remove", "replace", "move", "copy"),
    path: pointer,
    from: pointer,
    value: fc.constantFrom<unknown>(1, [], { a: [1, 2] }),
  }) as fc.Arbitrary<PatchOperation>;
  const start = deepFreeze({ a: [[1, 2], { a: 1 }], b: { a: [], b: {} } });
  const toJSON = (value: unknown) => JSON.parse(JSON.stringify(value));
  check(
    fc.property(
      fc.array(operation, { minLength: 100, maxLength: 200 }),
      (operations) => {
        const accepted: PatchOperation[] = [];
        let current: unknown = start;
        for (const operation of deepFreeze(operations)) {
          let next;
          try {
            next = applyPatch(current, [operation]);
          } catch (error) {
            assert(
              `${error}`.startsWith("TypeError: changes[0] ("),
              `${error}`,
            );
            continue;
          }
          assertEquals(
            next,
            peer.applyOperation(toJSON(current), toJSON(operation)).newDocument,
          );
          accepted.push(operation);
          current = next;
        }
        assertEquals(applyPatch<unknown>(start, accepted), current);
      },
    ),
    100,
  );
});

Deno.test("the result shares what is untouched, and a copy is then edited apart", () => {
  const before = { a: { list: [1] }, kept: {} };
  const after: any = applyPatch(before, [
    { op: "add", path: "/a/list/-", value: 2 },
    { op: "copy", from: "/a", path: "/b" },
    { op: "add", path: "/b/list/-", value: 3 },
    { op: "copy", from: "", path: "/a/all" },
    { op: "remove", path: "/a/list/0" },
  ]);
  assertStrictEquals(after.kept, before.kept);
  assertEquals([after.a.list, after.b.list, after.a.all.a], [[2], [1, 2, 3], {
    list: [1, 2],
  }]);
  assertEquals(before, { a: { list: [1] }, kept: {} });
});

Deno.test("a run of additions or removals is one splice, in an array only", () => {
  const before = range(50_000);
  const after = [...range(-50_000, 0), ...before];
  const { splice } = Array.prototype;
  let splices = 0;
  function counted(this: unknown[], ...args: [number, number]) {
    splices++;
    return splice.apply(this, args);
  }
  const results = withProperty(Array.prototype, "splice", counted, () => [
    applyPatch(before, diff(before, after)),
    applyPatch(after, diff(after, before)),
  ]);
  assertEquals(results, [after, before]);
  assert(splices < 10, `${splices} splices`);
  assertEquals(applyPatch({}, diff([], ["a", "b"])), { 0: "a", 1: "b" });
});

Deno.test("an error names the change, its path and the cause, and nothing changes", () => {
  const data = {
    list: [{ a: 1 }, {}],
    n: 1,
    point: new Point(1),
    map: new Map(),
  };
  const rows: [any, string][] = [
    [
      { op: "remove", path: "/x/y" },
      '(remove at "/x/y") failed: nothing is at "/x"',
    ],
    [{ op: "replace", path: ["list", 2], value: 1 }, 'nothing is at "/list/2"'],
    [
      { op: "replace", path: "/list/length", value: 0 },
      'nothing is at "/list/length"',
    ],
    [{ op: "remove", path: "/list/01" }, 'nothing is at "/list/01"'],
    [{ op: "remove", path: "/list/-" }, 'nothing is at "/list/-"'],
    [{ op: "add", path: "/list/3", value: 1 }, "3 is not an index from 0 to 2"],
    [{ op: "add", path: ["list", 0.5], value: 1 }, "0.5 is not an index"],
    [{ op: "add", path: "/n/a", value: 1 }, '"/n" holds 2, not a plain object'],
    [{ op: "add", path: "/point/x", value: 1 }, '"/point" holds'],
    [{ op: "add", path: "/map/k", value: 1 }, '"/map" holds'],
    [{ op: "move", from: "/list/0", path: ["list", 0, "a"] }, "into itself"],
    [{ op: "move", from: "/x", path: "/x" }, 'nothing is at "/x"'],
    [{ op: "test", path: "/n", value: 1 }, "the value there differs"],
    [{ op: "test", path: "/x", value: undefined }, 'nothing is at "/x"'],
    [{ op: "add", path: "/x" }, 'must have the field "value"'],
    [{ op: "copy", path: "/x" }, ".from must be a JSON Pointer"],
    [{ op: "remove", path: "n" }, ".path must be a JSON Pointer"],
    [
      { op: "remove", path: [["__proto__"]] },
      ".path[0] must be a string, number or symbol",
    ],
    [{ op: "constructor", path: "" }, ".op must be one of"],
    [null, "must be an object: got null"],
  ];
  for (const [change, message] of rows) {
    const patch = [{ op: "replace", path: "/n", value: 2 }, change];
    const error = assertThrows(() => applyPatch(data, patch), Error, message);
    assert(error.message.startsWith("changes[1]"), error.message);
  }
  assertEquals(data, {
    list: [{ a: 1 }, {}],
    n: 1,
    point: new Point(1),
    map: new Map(),
  });
});

Deno.test("no path reaches a prototype", () => {
  const paths = [
    "/__proto__/x",
    "/constructor/prototype/x",
    "/toString/x",
    "/__proto__/toString",
  ];
  for (const data of [{}, [], foreign("{}"), new Point(1)]) {
    for (const path of paths) {
      for (const op of ["add", "remove", "replace", "test", "move", "copy"]) {
        const change: any = { op, path, from: path, value: 1 };
        assertThrows(() => applyPatch(data, [change]), TypeError, "failed");
      }
    }
  }
  for (const from of ["/__proto__", "/constructor"]) {
    assertThrows(
      () => applyPatch({}, [{ op: "copy", from, path: "/a" }]),
      TypeError,
      "nothing is at",
    );
  }
  const result = applyPatch({ shared: Point.prototype }, [
    { op: "add", path: "/__proto__", value: {} },
    { op: "add", path: "/__proto__/x", value: 1 },
    { op: "add", path: "/shared/x", value: 1 },
  ]);
  assertEquals(
    JSON.stringify(result),
    '{"shared":{"x":1},"__proto__":{"x":1}}',
  );
  assertEquals(["x" in result, "x" in Point.prototype], [false, false]);
});

Deno.test("a field on Object.prototype does not complete a change", () => {
  withProperty(Object.prototype, "path", "/a", () => {
    assertThrows(
      () => applyPatch({ a: 1 }, [{ op: "remove" } as any]),
      TypeError,
      ".path must",
    );
  });
});

Deno.test("a patch that would copy over 50 million elements is refused", () => {
  const double: PatchOperation = { op: "copy", from: "", path: "/-" };
  assertEquals(JSON.stringify(applyPatch([], [double, double])), "[[],[[]]]");
  const wide = Array(100_000).fill(0);
  const patches: [unknown, PatchOperation[]][] = [
    [[], Array(30).fill(double)],
    [{}, range(30).map((n) => ({ op: "copy", from: "", path: `/k${n}` }))],
    [[wide], Array(600).fill({ op: "copy", from: "/0", path: "/-" })],
    [Object.assign([], { 4e9: 1 }), [{ op: "remove", path: "/0" }]],
    [[Object.assign([], { 4e9: 1 })], [double]],
  ];
  for (const [data, patch] of patches) {
    assertThrows(
      () => applyPatch(data, patch),
      RangeError,
      "at most 50 million",
    );
  }
});

Deno.test("any text is refused as a pointer, or names the keys that RFC 6901 says", () => {
  const piece = fc.constantFrom(
    "/",
    "~",
    "~0",
    "~1",
    "0",
    "1",
    "-",
    "#",
    "%2F",
    " ",
    "\n",
    "\ud800",
    "__proto__",
  );
  const text = fc.oneof(
    fc.string({ unit: piece }),
    fc.string({ unit: "binary" }),
  );
  check(
    fc.property(fc.constantFrom("", "/"), text, (start, rest) => {
      const path = start + rest;
      if (!/^(\/([^/~]|~[01])*)*$/.test(path)) {
        assertThrows(
          () => applyPatch({}, [{ op: "remove", path }]),
          TypeError,
          "JSON Pointer",
        );
        return;
      }
      const keys = path.split("/").slice(1).map(peer.unescapePathComponent);
      const holding = (leaf: unknown) =>
        keys.reduceRight((inner, key) => ({ [key]: inner }), leaf);
      const result = applyPatch(holding(1), [{
        op: "replace",
        path,
        value: 2,
      }]);
      assertEquals(JSON.stringify(result), JSON.stringify(holding(2)));
    }),
    3000,
  );
});
