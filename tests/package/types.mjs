import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { config, root } from "../../scripts/project.mjs";
import { borrow, consumer, exec, pack } from "./consumer.mjs";

const project = consumer(pack());
borrow(project, "@types/node", "undici-types", "@types/lodash");

const read = (file) => readFileSync(join(project, file), "utf8");
const write = (file, text) => writeFileSync(join(project, file), text);

function compile(typescript, files, options) {
  write(
    "tsconfig.json",
    JSON.stringify({
      files,
      compilerOptions: {
        strict: true,
        declaration: true,
        esModuleInterop: true,
        outDir: "out",
        target: "es2022",
        ...options,
      },
    }),
  );
  exec(project, "node", join(root, "node_modules", typescript, "bin/tsc"));
}

// A generic wrapper around each function: its declaration must be able to name
// every type that the function returns.
const entries = Object.keys(config.exports).filter((entry) => entry !== ".");
const wrappers = [
  "declare function wrap<F>(fn: F): F extends (...args: infer A) => infer R ? (...args: A) => R : never;",
];
for (const entry of entries) {
  const folder = entry.slice(2);
  wrappers.push(`import * as _${folder} from "${config.name}/${folder}";`);
  for (
    const [name, value] of Object.entries(
      await import(`${config.name}/${folder}`),
    )
  ) {
    if (typeof value === "function" && /^[a-z]/.test(name)) {
      wrappers.push(
        `export const ${folder}_${name} = wrap(_${folder}.${name});`,
      );
    }
  }
}
assert.ok(wrappers.length > 600);

const sources = {
  typed_use: read("typed_use.ts"),
  wrappers: wrappers.join("\n"),
  everyday: read("everyday_lodash.ts").replaceAll(
    '"lodash',
    `"${config.name}/compat`,
  ),
};
for (const [name, text] of Object.entries(sources)) {
  for (const extension of ["ts", "mts", "cts"]) {
    write(`${name}.${extension}`, text);
  }
}
const filesWith = (...extensions) =>
  Object.keys(sources).flatMap((name) =>
    extensions.map((extension) => `${name}.${extension}`)
  );

const RESOLUTIONS = {
  nodenext: [filesWith("mts", "cts"), { module: "nodenext" }],
  bundler: [filesWith("ts"), { module: "esnext", moduleResolution: "bundler" }],
};
const PLATFORMS = {
  DOM: { lib: ["es2022", "dom"], types: [] },
  Node: { lib: ["es2022"], types: ["node"] },
};

for (const typescript of ["typescript", "typescript-5.4"]) {
  for (const [resolution, [files, options]] of Object.entries(RESOLUTIONS)) {
    for (const [platform, types] of Object.entries(PLATFORMS)) {
      test(`${typescript} compiles a consumer under ${resolution} with only ${platform} types`, () => {
        compile(typescript, files, { ...options, ...types });
      });
    }
  }
}

test("a resolver that ignores `exports` finds the types", () => {
  compile("typescript-5.4", filesWith("ts"), {
    module: "commonjs",
    moduleResolution: "node10",
    ...PLATFORMS.DOM,
  });
});

test("the everyday lodash file compiles against @types/lodash too", () => {
  compile("typescript", ["everyday_lodash.ts"], {
    ...RESOLUTIONS.bundler[1],
    ...PLATFORMS.DOM,
  });
});
