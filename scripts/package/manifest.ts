// The fields of package.json that follow from deno.json.
import process from "node:process";
import { config } from "../project.mjs";
import { stemOf } from "./files.ts";

/** The files of lodash's paths, inside esm/ and inside script/. */
export const BY_NAME = "compat/by_name";

/** The one declaration of all the paths under `compat/fp/`. */
export const FP_DECLARATION = "compat/fp/any_path";

/** The script for a `<script>` tag. */
export const BROWSER_SCRIPT = "./script/compat.min.js";

/** Where a resolver finds the types and the code of one format. */
interface Target {
  types: string;
  module?: string;
  default: string;
}

type Conditions = Record<"import" | "require", Target>;

function target(format: string, stem: string, typesStem = stem): Target {
  return {
    types: `./${format}/${typesStem}.d.ts`,
    default: `./${format}/${stem}.js`,
  };
}

/**
 * An entry that has the same exports in both formats. Bundlers set `module`, so
 * they take the ES module for `require` too, and bundle one copy of the code.
 */
function plainEntry(stem: string): Conditions {
  const esm = target("esm", stem);
  const script = target("script", stem);
  return {
    import: esm,
    require: {
      types: script.types,
      module: esm.default,
      default: script.default,
    },
  };
}

/** An entry that is one value under `require`, as lodash is `_`. */
function lodashEntry(stem: string, path: string): Conditions {
  return {
    import: target("esm", stem),
    require: target("script", `${BY_NAME}/${path}`),
  };
}

function lodashPattern(stem: string, typesStem = stem): Conditions {
  return {
    import: target("esm", stem, typesStem),
    require: target("script", stem, typesStem),
  };
}

function typedExports(): Record<string, Conditions> {
  const entries = Object.entries(config.exports)
    .map(([name, file]) => [name, plainEntry(stemOf(file))]);
  const fp = lodashEntry("compat/fp/mod", "fp");
  const fpPaths = lodashPattern(`${BY_NAME}/fp/*`, FP_DECLARATION);
  const paths = lodashPattern(`${BY_NAME}/*`);
  return {
    ...Object.fromEntries(entries),
    "./compat": lodashEntry("compat/mod", "index"),
    "./compat/fp": fp,
    // Under `require`, a user's declarations name compat's types by these.
    "./compat/types": plainEntry("compat/mod"),
    "./compat/fp/types": plainEntry("compat/fp/mod"),
    // An old resolver takes the first pattern that fits.
    "./compat/fp/*.js": fpPaths,
    "./compat/fp/*": fpPaths,
    "./compat/*.js": paths,
    "./compat/*": paths,
  };
}

/** The fields that name the package and say where its files are. */
export function manifestFields(): Record<string, unknown> {
  const exports = typedExports();
  // For versions of TypeScript that do not read `exports`.
  const oldTypes = Object.entries(exports)
    .filter(([name]) => name !== ".")
    .map(([name, { require }]) => [name.slice("./".length), [require.types]]);
  const { name, version, description, license } = config;
  return {
    name,
    version,
    description,
    license,
    engines: { node: ">=20" },
    sideEffects: false,
    files: ["esm", "script"],
    main: exports["."].require.default,
    module: exports["."].import.default,
    types: exports["."].require.types,
    unpkg: BROWSER_SCRIPT,
    jsdelivr: BROWSER_SCRIPT,
    exports: {
      "./package.json": "./package.json",
      // For `lodash/package.json` under an alias. A path with no pattern would
      // have to exist for the resolvers that do not read `exports`.
      "./compat/*.json": "./*.json",
      ...exports,
    },
    typesVersions: { "*": Object.fromEntries(oldTypes) },
  };
}

/** The address of the repository, which only a GitHub workflow knows. */
export function repositoryUrl(): string | undefined {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;
  return GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
}
