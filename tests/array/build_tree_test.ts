import { assert, assertEquals, assertThrows } from "@std/assert";
import { buildTree, flattenTree } from "@scope/toolkit/array";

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
