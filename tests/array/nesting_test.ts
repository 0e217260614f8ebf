// deno-lint-ignore-file no-explicit-any
import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  buildTree,
  flatMapDeep,
  flatten,
  flattenDeep,
  flattenTree,
} from "@scope/toolkit/array";
import { check, fc } from "../_support/property.ts";

function nest(levels: number, core: unknown[]): unknown[] {
  for (let i = 0; i < levels; i++) core = [core];
  return core;
}

Deno.test("flattening takes 100,000 levels", () => {
  const deep = nest(100_000, [1]);
  assertEquals(flattenDeep([0, deep, 2]), [0, 1, 2]);
  assertEquals(flatMapDeep([0, 0], () => deep), [1, 1]);
  assertEquals(flatten<unknown, number>(deep, 99_999), [[1]]);
});

Deno.test("flattening takes an inner array of 200,000 items", () => {
  const wide = Array(200_000).fill(1);
  assertEquals(flatten([wide]).length, 200_000);
  assertEquals(flattenDeep([[wide]]).length, 200_000);
});

Deno.test("flattening refuses a cycle of any length at any level", () => {
  for (const length of [0, 1, 15, 16, 1000]) {
    for (const above of [0, 1, 15, 16, 1000]) {
      const core: unknown[] = [1, [2]];
      const ring = nest(length, core);
      core.push(ring);
      assertThrows(() => flattenDeep(nest(above, ring)), TypeError, "circular");
      assertThrows(
        () => flatMapDeep([above], () => ring),
        TypeError,
        "circular",
      );
      assertThrows(
        () => flatten<unknown, number>(ring, 1e9),
        TypeError,
        "circular",
      );
    }
  }
});

Deno.test("flatten unrolls a cycle to a small depth", () => {
  const ring: unknown[] = [1];
  ring.push(ring);
  assertEquals(flatten(ring, 2).slice(0, -1), [1, 1, 1]);
});

Deno.test("flattening allows a repeated reference at any level", () => {
  const shared = [[1]];
  for (const above of [0, 40]) {
    assertEquals(
      flattenDeep(nest(above, [shared, [[shared]], shared, [shared]])),
      [1, 1, 1, 1],
    );
  }
});

Deno.test("buildTree links copies in order, and makes orphans roots", () => {
  const items = [{ id: 3, parentId: 0 }, { id: 0, parentId: null }, {
    id: 2,
    parentId: 0,
  }, { id: 9, parentId: "0" }].map((item) => Object.freeze(item));
  assertEquals(buildTree(Object.freeze(items)), [
    {
      id: 0,
      parentId: null,
      children: [{ id: 3, parentId: 0, children: [] }, {
        id: 2,
        parentId: 0,
        children: [],
      }],
    },
    { id: 9, parentId: "0", children: [] },
  ]);
});

Deno.test("trees take any property names", () => {
  const items: object[] = [{ key: "__proto__" }, {
    key: "toString",
    constructor: "__proto__",
  }];
  const roots = buildTree(items, {
    id: "key",
    parentId: "constructor",
    children: "__proto__",
  });
  assertEquals(
    JSON.stringify(roots),
    '[{"key":"__proto__","__proto__":[{"key":"toString","constructor":"__proto__","__proto__":[]}]}]',
  );
  assertEquals(flattenTree(roots, { children: "__proto__" }).length, 2);
  assertEquals(flattenTree([{}], { children: "constructor" }), [{}]);
});

Deno.test("buildTree names a repeated, missing or circular id", () => {
  assertThrows(
    () => buildTree([{ id: "a" }, { id: "a" }]),
    TypeError,
    'got "a" twice',
  );
  assertThrows(
    () => buildTree([{ id: 1 }, { key: 1 }]),
    TypeError,
    'items[1]["id"] must be an id',
  );
  assertThrows(
    () => buildTree([{ id: 7, parentId: 7 }]),
    TypeError,
    "circular parent links: id 7",
  );
  const hanging = [{ id: 0 }, { id: 1, parentId: 2 }, { id: 2, parentId: 3 }, {
    id: 3,
    parentId: 2,
  }];
  assertThrows(
    () => buildTree(hanging),
    TypeError,
    "circular parent links: id 2",
  );
});

Deno.test("trees take 100,000 levels and 200,000 siblings", () => {
  const chain = Array.from(
    { length: 100_000 },
    (_, id) => ({ id, parentId: id + 1 }),
  );
  assert(
    flattenTree(buildTree(chain)).every((node, i) => node.id === 99_999 - i),
  );
  const fan = Array.from(
    { length: 200_001 },
    (_, id) => ({ id, parentId: id ? 0 : null }),
  );
  assertEquals(flattenTree(buildTree(fan)).length, 200_001);
});

Deno.test("flattenTree lists a built tree as a recursive walk does", () => {
  check(fc.property(fc.array(fc.nat()), (seeds) => {
    const items = seeds.map((seed, id) => ({
      id,
      parentId: seed % (id + 1) - 1,
    }));
    const below = (parent: number): number[] =>
      items.filter((item) => item.parentId === parent).flatMap((
        { id },
      ) => [id, ...below(id)]);
    assertEquals(
      flattenTree(buildTree(items)).map((node) => node.id),
      below(-1),
    );
  }));
});

Deno.test("flattenTree allows a shared node but not a cycle", () => {
  const leaf: any = { children: null };
  const shared = { children: [leaf] };
  const parent = { children: [shared] };
  assertEquals(flattenTree([shared, parent, shared]), [
    shared,
    leaf,
    parent,
    shared,
    leaf,
    shared,
    leaf,
  ]);
  leaf.children = [shared];
  assertThrows(() => flattenTree([parent]), TypeError, "circular");
});
