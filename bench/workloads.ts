// A call for each function whose time should be linear in its input. The
// regression benchmarks and the scaling check both read this table.
// deno-lint-ignore-file no-explicit-any
import * as T from "@scope/toolkit";
import * as compat from "@scope/toolkit/compat";
import * as maps from "@scope/toolkit/map";
import * as sets from "@scope/toolkit/set";
import {
  decimals,
  dictionary,
  ids,
  integers,
  prose,
  settings,
  times,
  twins,
  type User,
  users,
} from "./data.ts";

/** Makes an input of `size`, and returns the call on it. */
export type Workload = (size: number) => () => unknown;

export const workloads: Record<string, Workload> = {};

/** Adds the named functions of `library`, which all take the same arguments. */
function add(
  prefix: string,
  library: any,
  names: string,
  makeArguments: (size: number) => unknown[],
): void {
  for (const name of names.split(/\s+/)) {
    workloads[prefix + name] = (size) => {
      const fn = library[name];
      const args = makeArguments(size);
      return () => fn(...args);
    };
  }
}

/** Adds functions that the core and compat both have, and those of only one. */
function both(
  shared: string,
  makeArguments: (size: number) => unknown[],
  only: { core?: string; compat?: string } = {},
): void {
  add("", T, `${shared} ${only.core ?? ""}`.trim(), makeArguments);
  add(
    "compat/",
    compat,
    `${shared} ${only.compat ?? ""}`.trim(),
    makeArguments,
  );
}

const id = (user: User) => user.id;
const always = () => true;
const never = () => false;
const same = (value: unknown) => value;
const plus = (a: number, b: number) => a + b;
const nested = (size: number) => times(size, (i) => [i, [i]]);
const someKeys = (size: number) => Object.keys(dictionary(size / 2));
const rows = (size: number) =>
  times(size, (id) => ({ id, parentId: id ? id >> 2 : null }));

both("compact initial shuffle tail uniq", (n) => [integers(n)], {
  compat: "toArray sortedUniq",
});
both("max mean min sum", (n) => [decimals(n)], { core: "median mode" });
both("chunk drop dropRight", (n) => [integers(n), 4], {
  core: "windowed percentile toFilled",
});
both("sampleSize take takeRight", (n) => [integers(n), n / 2]);
both(
  "difference intersection union xor zip zipObject",
  (n) => [integers(n), integers(n)],
  { core: "isSubset at", compat: "concat at" },
);
both(
  "differenceBy intersectionBy unionBy xorBy",
  (n) => [users(n), users(n), id],
);
both("zipWith", (n) => [integers(n), integers(n), plus]);
both("without", (n) => [integers(n), 1, 2]);
both("flatten flattenDeep unzip", (n) => [nested(n)], { compat: "fromPairs" });
both("flatMap flatMapDeep", (n) => [nested(n), same]);
both(
  "countBy forEachRight groupBy keyBy maxBy meanBy minBy partition sumBy uniqBy",
  (n) => [users(n), id],
  { core: "chunkBy medianBy modeBy", compat: "filter forEach map reject" },
);
both(
  "dropRightWhile dropWhile takeRightWhile takeWhile",
  (n) => [integers(n), always],
  { compat: "every" },
);
both("remove", (n) => [integers(n), never], {
  compat: "find findIndex findLast findLastIndex some",
});
both("fill pull", (n) => [integers(n), [-1]], {
  compat: "pullAll includes indexOf lastIndexOf",
});
both("range rangeRight", (n) => [n], { core: "randomString", compat: "times" });
both("clone invert", (n) => [dictionary(n)], {
  core: "mergeSkipNullish",
  compat: "keys values toPairs",
});
both("mapKeys mapValues omitBy pickBy", (n) => [dictionary(n), same]);
both("findKey", (n) => [dictionary(n), never], { compat: "forOwn" });
both("omit pick", (n) => [dictionary(n), someKeys(n)]);
both("cloneDeep", (n) => [users(n)], {
  core:
    "isJSONValue toCamelCaseKeys toConstantCaseKeys toKebabCaseKeys toPascalCaseKeys toSnakeCaseKeys transformObjectValues",
});
both("cloneDeepWith", (n) => [users(n), () => undefined]);
both("isEqual", (n) => twins(users(n)), { compat: "isMatch" });
both("isEqualWith", (n) => [...twins(users(n)), () => undefined]);
both("merge", (n) => [settings(n), settings(n)], {
  core: "toMerged mergeOptions",
  compat: "assign defaults defaultsDeep",
});
both("mergeWith", (n) => [settings(n), settings(n), () => undefined]);
both(
  "camelCase capitalize deburr escape escapeRegExp kebabCase lowerCase snakeCase startCase unescape upperCase words",
  (n) => [prose(n)],
  {
    core:
      "constantCase dedent pascalCase reverseString sentenceCase transformCase",
  },
);
both("toPath", (n) => ["a[0].".repeat(n) + "b"]);

add("", T, "buildTree", (n) => [rows(n)]);
add("", T, "flattenTree", (n) => [T.buildTree(rows(n))]);
add("", T, "leftJoin", (n) => [users(n), users(n), id, id, same]);
add("", T, "innerJoin", (n) => [users(n), users(n), id, id, same]);
add("", T, "takeFirstBy", (n) => [users(n), 10, id]);
add("", T, "standardDeviation variance", (n) => [decimals(n)]);
add("", T, "isShallowEqual", (n) => twins(dictionary(n)));
add("", T, "setIn", (n) => [dictionary(n), "a.b", 1]);
add(
  "",
  T,
  "mapEntries",
  (n) => [dictionary(n), (v: number, k: string) => [k, v]],
);
add("unrelated/", T, "diff", (n) => [ids(n * 20), ids(n * 20)]);
add(
  "",
  T,
  "invertPatch toJSONPatch",
  (n) => [T.diff(settings(n), settings(n))],
);
add("compat/", compat, "toDefaulted", (n) => [settings(n), settings(n)]);
add("", T, "toObject", (n) => [users(n), id, same]);
add("", T, "flattenObject", (n) => [settings(n)]);
add("", T, "unflattenObject", (n) => [T.flattenObject(settings(n))]);
add(
  "",
  T,
  "interpolate",
  (n) => ["Dear {user.name}, ".repeat(n), { user: { name: "x" } }],
);
add("", T, "truncate", (n) => ["déjà vu 👍🏽 ".repeat(n), n]);
add("", T, "classNames", (n) => [prose(n).split(" ")]);
add("", T, "toQueryString", (n) => [settings(n)]);
add("", T, "parseQueryString", (n) => [T.toQueryString(settings(n))]);
add("compat/", compat, "reduce reduceRight", (n) => [integers(n), plus]);

const entries = (size: number) =>
  new Map(integers(size).map((value, i) => [i, value + 1]));
const members = (size: number) => new Set(times(size, (i) => i + 1));
add(
  "map/",
  maps,
  "countBy every filter forEach keyBy mapKeys mapValues reduce",
  (n) => [entries(n), same],
);
add(
  "map/",
  maps,
  "findKey findValue hasValue some",
  (n) => [entries(n), never],
);
add(
  "set/",
  sets,
  "countBy every filter forEach keyBy map reduce",
  (n) => [members(n), same],
);
add("set/", sets, "find some", (n) => [members(n), never]);

// For reference: what the engine's own hash tables cost as they grow.
add("built-in/Object.", Object, "keys", (n) => [dictionary(n)]);
add("built-in/Object.", Object, "fromEntries", (n) => [
  integers(n).map((key) => [key, true]),
]);
workloads["built-in/assignment"] = (size) => {
  const items = users(size);
  return () => {
    const byId: Record<number, User> = {};
    for (const item of items) byId[item.id] = item;
    return byId;
  };
};
workloads["built-in/Set"] = (size) => {
  const values = members(size);
  return () => new Set(values.keys());
};
