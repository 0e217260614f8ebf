// The release build of the npm package, into npm/.
import { build, emptyDir } from "@deno/dnt";
import { finishPackage } from "./finish_package.mjs";
import { config } from "./project.mjs";

await emptyDir("npm");
await build({
  entryPoints: Object.entries(config.exports).map(([name, path]) => ({
    name,
    path,
  })),
  outDir: "npm",
  shims: {},
  test: false,
  polyfills: false,
  package: { name: config.name, version: config.version },
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM", "DOM.Iterable"] },
  async postBuild() {
    await Deno.copyFile("LICENSE", "npm/LICENSE");
    await Deno.copyFile("README.md", "npm/README.md");
    await finishPackage("npm");
  },
});
