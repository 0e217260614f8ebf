// Every import path of lodash and lodash-es, and where its value is in compat.
// Both npm packages write their per-path files from this list.
import * as fp from "../compat/fp/mod.ts";
import * as compat from "../compat/mod.ts";
import * as modules from "../compat/modules/mod.ts";

const COMPAT = "compat/mod.ts";
const MODULES = "compat/modules/mod.ts";
const FP = "compat/fp/mod.ts";
const FP_MODULES = "compat/fp/modules/mod.ts";

/** The source modules that hold the values. */
export const LODASH_ENTRIES = [COMPAT, MODULES, FP, FP_MODULES];

/** One module of lodash. */
export interface LodashPath {
  /** What follows `lodash/` in an import, without `.js`. */
  path: string;
  /** The source module that exports its value. */
  entry: string;
  /** The name of that export. It is `module.exports`, and the default export. */
  name: string;
  /** The named exports that it has as well, under `import`. */
  named?: {
    entry: string;
    /** Each is a name, or "original as name", as in an export list. */
    names: string[];
  };
}

/** The paths that are all of `_`. Its smaller `core` build is served whole. */
const WHOLE = [
  "index",
  "lodash",
  "lodash.default",
  "lodash.min",
  "core",
  "core.min",
];

/** In `seq`, two names stand for a wrapper's method and not for the function. */
const SEQ_NAMES = new Map([
  ["at", "wrapperAt as at"],
  ["reverse", "wrapperReverse as reverse"],
]);

/** A wrapper's methods have no form of their own in fp, but have a path there. */
const WRAPPER_METHODS =
  /^(commit|next|plant|to(Iterator|JSON)|value(Of)?|wrapper.+)$/;

const namesOf = (module: object) =>
  Object.keys(module).filter((name) => name !== "default");

function compatPaths(): LodashPath[] {
  const names = namesOf(compat);
  const named = { entry: COMPAT, names };
  return [
    ...WHOLE.map((path) => ({ path, entry: COMPAT, name: "default", named })),
    ...names.filter((name) => !WHOLE.includes(name))
      .map((name) => ({ path: name, entry: COMPAT, name })),
    ...names.filter((name) => WRAPPER_METHODS.test(name))
      .map((name) => ({ path: `fp/${name}`, entry: COMPAT, name })),
  ];
}

function fpPaths(): LodashPath[] {
  const names = namesOf(fp);
  return [
    { path: "fp", entry: FP, name: "default", named: { entry: FP, names } },
    // This path is not the member `fp.convert`, which takes only options.
    { path: "fp/convert", entry: FP, name: "convertToFp" },
    ...names.filter((name) => !name.startsWith("convert"))
      .map((name) => ({ path: `fp/${name}`, entry: FP, name })),
  ];
}

function categoryPaths(name: string, members: object): LodashPath[] {
  const path = name === "func" ? "function" : name;
  const keys = Object.keys(members);
  const names = name === "seq"
    ? keys.map((key) => SEQ_NAMES.get(key) ?? key)
    : keys;
  const fpNames = Object.keys(fp.convertToFp(members))
    .filter((key) => name !== "seq" && key !== "convert" && key in fp);
  return [
    { path, entry: MODULES, name, named: { entry: COMPAT, names } },
    { path: `${path}.default`, entry: MODULES, name },
    {
      path: `fp/${path}`,
      entry: FP_MODULES,
      name,
      named: { entry: FP, names: fpNames },
    },
  ];
}

/** Lists every module. A path that is not here must fail to resolve. */
export function lodashPaths(): LodashPath[] {
  return [
    ...compatPaths(),
    ...fpPaths(),
    ...Object.entries(modules).flatMap(([name, value]) =>
      name.startsWith("_")
        ? [{ path: name, entry: MODULES, name }]
        : categoryPaths(name, value)
    ),
  ];
}
