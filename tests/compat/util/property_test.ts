import { assertSameAsLodash } from "../_same.ts";

Deno.test("a path that is an object is first tried as one key, as in lodash", () => {
  for (const data of [{ "[object Object]": 4 }, { "object Object": 4 }]) {
    assertSameAsLodash((
      _,
    ) => [
      _.property({})(data),
      _.get(data, {}),
      _.has(data, {}),
      _.matchesProperty({}, 4)(data),
      _.some([data], [{}, 4]),
    ]);
  }
});

Deno.test("an object's toString says whether it is a path, as in lodash", () => {
  const path = { valueOf: () => "a.b", toString: () => "c" };
  assertSameAsLodash((
    _,
  ) => [_.property(path)({ a: { b: 1 } }), _.set({}, path, 1)]);
});
