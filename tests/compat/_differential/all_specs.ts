import type { Specs } from "./compare.ts";
import { specs as array } from "./specs/array.ts";
import { specs as collection } from "./specs/collection.ts";
import { specs as deep } from "./specs/deep.ts";
import { specs as functions } from "./specs/function.ts";
import { specs as lang } from "./specs/lang.ts";
import { specs as math } from "./specs/math.ts";
import { specs as object } from "./specs/object.ts";
import { specs as seq } from "./specs/seq.ts";
import { specs as string } from "./specs/string.ts";
import { specs as util } from "./specs/util.ts";

/** How to call each of lodash's functions. */
export const specs: Specs = {
  ...array,
  ...collection,
  ...deep,
  ...functions,
  ...lang,
  ...math,
  ...object,
  ...seq,
  ...string,
  ...util,
};
