import type { Specs } from "../compare.ts";
import { anything } from "../pool.ts";

export const specs: Specs = {
  eq: { args: [anything, anything] },
  ...Object.fromEntries(
    [
      "isArguments",
      "isArrayLike",
      "isLength",
      "isObject",
      "isSymbol",
      "toFinite",
      "toInteger",
      "toLength",
      "toNumber",
      "toString",
    ]
      .map((name) => [name, { args: [anything] }]),
  ),
};
