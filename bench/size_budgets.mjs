import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { config, root } from "../scripts/project.mjs";

const NAMES =
  ("chunk difference groupBy uniq uniqBy sortBy zip sum clamp pick omit mapValues cloneDeep " +
    "isEqual merge debounce throttle once memoize camelCase escape isNil delay")
    .split(" ");

/**
 * The bundles that miss their target, and the size that each may not pass.
 * docs/performance.md says where the bytes go.
 */
const CEILINGS = {
  "all 23": 20_450,
  "all 23 from compat": 29_775,
  isEqual: 4925,
  merge: 2650,
  debounce: 1675,
  throttle: 1625,
  memoize: 2450,
  camelCase: 2250,
};

/** The bytes of a bundle that imports `names` and nothing else. */
export async function sizeOf(from, names) {
  const { outputFiles: [{ contents }] } = await build({
    stdin: {
      contents: `export { ${names} } from "${from}";`,
      resolveDir: root,
    },
    bundle: true,
    format: "esm",
    minify: true,
    write: false,
  });
  return { minified: contents.length, gzipped: gzipSync(contents).length };
}

/** Our size, the peer's and the target that follows from it and CI's limit, for each bundle. */
export async function budgets() {
  const row = async (name, names, from, rival, allow) => {
    const peer = (await sizeOf(rival, names)).minified;
    const target = Math.floor(allow(peer));
    return {
      name,
      ...await sizeOf(from, names),
      peer,
      target,
      limit: CEILINGS[name] ?? target,
    };
  };
  return await Promise.all([
    row(
      `all ${NAMES.length}`,
      NAMES,
      config.name,
      "es-toolkit",
      (bytes) => bytes,
    ),
    row(
      `all ${NAMES.length} from compat`,
      NAMES,
      `${config.name}/compat`,
      "lodash-es",
      (bytes) => bytes * 0.6,
    ),
    ...NAMES.map((name) =>
      row(name, [name], config.name, "es-toolkit", (bytes) => bytes + 500)
    ),
  ]);
}
