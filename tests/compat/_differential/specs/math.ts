// deno-lint-ignore-file no-explicit-any
import lodash from "lodash";
import { each, type Specs } from "../compare.ts";
import type { Gen } from "../draw.ts";
import {
  arrayOf,
  either,
  iteratee,
  list,
  number,
  oneOf,
  primitive,
  small,
  text,
} from "../pool.ts";

const decimal: Gen = (d) => (d.int(200_001) - 100_000) / 10 ** d.int(6);
const extreme = oneOf(5e-324, 1e-7, 1.5e21, 2 ** 53 - 1, 1.79e308, "5e2", 2n);
const operand = either(number, decimal, primitive, extreme);
const values = either(
  list,
  arrayOf(operand),
  arrayOf(text),
  (d) => d.list(() => new Date(d.int(9))),
);

/** Enough draws to meet each of a few whole numbers, and to see fractions. */
function spread(call: () => any) {
  const draws = Array.from({ length: 120 }, call);
  if (!draws.every(Number.isFinite)) return "not finite";
  if (draws.every(Number.isInteger)) return lodash.sortBy(lodash.uniq(draws));
  return [Math.floor(Math.min(...draws)), Math.ceil(Math.max(...draws))];
}

export const specs: Specs = {
  ...each("add subtract multiply divide", { args: [operand, operand] }),
  ...each("ceil floor round", {
    args: [operand, either(small, number, oneOf(292, 293, 323, -400, "2"))],
  }),
  ...each("clamp inRange", { args: [operand, operand, operand] }),
  ...each("max min mean sum", { args: [values] }),
  ...each("maxBy minBy meanBy sumBy", { args: [values, iteratee] }),
  random: {
    args: [
      oneOf(0, 1, -1, 0.5, "2", true),
      oneOf(2, 1, 1.5, true),
      oneOf(true, false),
    ],
    observe: spread,
    // A wide range cannot be told from a sample of it: math_test.ts checks those.
    tooBig: (args) =>
      args.slice(0, 2).some((bound) =>
        Math.abs(lodash.attempt(lodash.toFinite, bound) as number) > 2
      ),
  },
};
