import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { deepFreeze } from "@scope/toolkit/object";
import { cycle, OPAQUE, Point } from "../_support/data.ts";

Deno.test("deepFreeze freezes all that the data holds, in place", () => {
  const key = {}, member = {}, cause = {};
  const data = cycle({
    list: [{}],
    map: new Map([[key, new Set([member])]]),
    error: new Error("x", { cause }),
    url: new URL("https://example.com"),
  });
  assertStrictEquals(deepFreeze(data), data);
  assert([data, data.list[0], key, member, cause].every(Object.isFrozen));
  assertEquals(data.url.searchParams.size, 0);
  assertThrows(() => data.list.push(1), TypeError);
  assertEquals(deepFreeze(1), 1);
});

Deno.test("deepFreeze leaves what freezing would break, and calls no getter", () => {
  const spared = [Uint8Array.of(1), /a/g, /a/y, Point.prototype, Math];
  spared.push(...OPAQUE.map((make) => make() as never));
  deepFreeze({
    spared,
    get trap() {
      throw new Error("Read");
    },
  });
  assertEquals(spared.filter(Object.isFrozen), []);
});
