// The package has no types, so these come from @types/lodash.
import _ from "lodash";
import fp from "lodash/fp.js";
import get from "lodash/get.js";

export const sizes: number[] = fp.map(_.size)([[get({ a: 1 }, "a")]]);
// @ts-expect-error: the types are there, and a size is a number
_.chunk([1], "2");
