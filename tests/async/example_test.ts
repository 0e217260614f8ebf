import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import {
  CONCURRENCY,
  fetchRecords,
  HttpError,
} from "../../examples/fetch_records/client.ts";
import { startFlakyServer } from "../../examples/fetch_records/flaky_server.ts";
import { runExample } from "../../examples/fetch_records/run_example.ts";
import { upTo } from "./_helpers.ts";

Deno.test("the example gets every record once, within its cap", async () => {
  const lines: string[] = [];
  const { records, counts, stopped } = await runExample(
    (line) => lines.push(line),
    new AbortController().signal,
  );
  assertEquals(stopped, false);
  assertEquals(
    records,
    upTo(300).map((n) => ({ id: n + 1, name: `Record ${n + 1}` })),
  );
  assert(
    counts.mostAtOnce > 1 && counts.mostAtOnce <= CONCURRENCY,
    lines.at(-1),
  );
  assert(counts.serverErrors && counts.tooManyRequests && counts.stalls);
  assert(lines.includes("  150/300"));
});

Deno.test("the example does not retry a 404", async () => {
  const { origin, counts, close } = await startFlakyServer(1);
  try {
    const options = { signal: new AbortController().signal, onProgress() {} };
    await assertRejects(
      () => fetchRecords(origin, [2], options),
      HttpError,
      "404",
    );
    assertEquals(counts.requests, 1);
  } finally {
    await close();
  }
});

/** The arguments that run the example on this runtime. */
function exampleArguments(folder: string): string[] {
  const entry = "examples/fetch_records.ts";
  if (process.versions.deno) return ["run", "-A", entry];
  const bundle = join(folder, "example.mjs");
  execFileSync("node_modules/.bin/esbuild", [
    entry,
    "--bundle",
    "--format=esm",
    "--platform=node",
    "--log-level=error",
    "--alias:@scope/toolkit/async=./async/mod.ts",
    `--outfile=${bundle}`,
  ]);
  return [bundle];
}

Deno.test("the example stops cleanly on Ctrl-C", async () => {
  // Windows has no way to send the signal to one process.
  if (process.platform === "win32") return;
  const folder = mkdtempSync(join(tmpdir(), "fetch-records-"));
  try {
    const child = spawn(process.execPath, exampleArguments(folder), {
      stdio: ["ignore", "pipe", "pipe"],
    });
    let output = "", errors = "", interrupted = false;
    child.stderr.on("data", (chunk) => {
      errors += chunk;
    });
    child.stdout.on("data", (chunk) => {
      output += chunk;
      if (interrupted || !output.includes("50/300")) return;
      // After `child.kill`, Deno reports the signal in place of the exit code.
      interrupted = process.kill(child.pid!, "SIGINT");
    });
    const code = await new Promise((resolve, reject) => {
      child.on("close", resolve).on("error", reject);
    });
    assertMatch(output, /Stopped after \d+ of 300 records\.\n$/);
    assertEquals([code, errors], [130, ""]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
