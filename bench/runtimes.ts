// Runs a benchmark script on Deno from the source, or on Node or Bun from the
// built package.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { buildSync } from "esbuild";
import { env, root } from "../scripts/project.mjs";

/** The commands that the benchmark runs on. Each is looked up on `PATH`. */
export const RUNTIMES: string[] = ["node", "deno", "bun"];

/** The version of a runtime, such as "24.16.0". */
export function versionOf(runtime: string): string {
  const text = execFileSync(runtime, ["--version"], { env, encoding: "utf8" });
  return text.match(/\d[\d.]*/)![0];
}

/** The arguments that make `runtime` run a TypeScript file of bench/. */
export function argumentsFor(runtime: string, script: string): string[] {
  const source = join(root, "bench", `${script}.ts`);
  if (runtime === "deno") {
    return ["run", "-A", "--v8-flags=--expose-gc", source];
  }
  const outfile = join(root, ".build", `${script}.mjs`);
  buildSync({
    entryPoints: [source],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
    platform: "node",
    target: "es2022",
  });
  return ["--expose-gc", outfile];
}

/** Yields each line of JSON that a script prints. */
export async function* results<T>(
  runtime: string,
  script: string,
  filter = "",
): AsyncGenerator<T> {
  const child = spawn(runtime, [...argumentsFor(runtime, script), filter], {
    cwd: root,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  for await (const line of createInterface({ input: child.stdout })) {
    yield JSON.parse(line);
  }
  const [status] = await closed;
  if (status !== 0) throw new Error(`bench/${script}.ts failed on ${runtime}`);
}
