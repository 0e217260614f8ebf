// The benchmark's entry point.
//
//   npm run bench                            every scenario on every runtime
//   npm run bench -- --on node --only sort   some of them
//   npm run bench -- --scaling               time per item at ten times the input
//   npm run bench -- --queues                async time and memory in the millions
//   npm run bench -- --write                 also rewrite docs/performance.md
import { spawnSync } from "node:child_process";
import process from "node:process";
import { parseArgs } from "node:util";
import { env, root, run } from "../scripts/project.mjs";
import {
  markdownTable,
  summaryTable,
  withRatio,
  writeFigures,
  writeSection,
} from "./report.mjs";
import { argumentsFor, results, RUNTIMES } from "./runtimes.mjs";

const { values: { on, only, scaling, queues, write } } = parseArgs({
  options: {
    on: { type: "string", multiple: true, default: RUNTIMES },
    only: { type: "string" },
    scaling: { type: "boolean" },
    queues: { type: "boolean" },
    write: { type: "boolean" },
  },
});

async function compare() {
  const rows = [];
  for (const runtime of on) {
    for await (const result of results(runtime, "compare", only)) {
      const row = withRatio({ runtime, ...result });
      rows.push(row);
      const { group, name, size, ratio, peer, times } = row;
      console.log(
        `${runtime} ${group}/${name} (${size})`.padEnd(44),
        `${ratio.toFixed(2)}x ${peer}, ${Math.round(times.ours)} ns`,
      );
    }
  }
  console.log(`\n${summaryTable(rows)}`);
  if (write) await writeFigures(rows);
}

async function scale() {
  const rows = [];
  for (const runtime of on) {
    const all = [];
    for await (const result of results(runtime, "scaling", only)) {
      all.push(result);
    }
    all.sort((a, b) => a.growth - b.growth);
    const over = all.filter(({ growth }) => growth > 2).map((
      { name, growth },
    ) => `\`${name}\` ${growth.toFixed(1)}`);
    rows.push([
      runtime,
      all.length,
      all[all.length >> 1].growth.toFixed(2),
      over.join(", ") || "none",
    ]);
  }
  const table = markdownTable([
    "Runtime",
    "Functions",
    "Median growth",
    "Over 2x",
  ], rows);
  console.log(table);
  if (write) writeSection("scaling", table);
}

if (write && only) {
  throw new Error("--write needs every scenario: leave out --only");
}
run(process.execPath, ["scripts/build.mjs"]);
if (queues) {
  for (const runtime of on) {
    console.log(`\n${runtime}`);
    const { status, stdout } = spawnSync(
      runtime,
      argumentsFor(runtime, "async_scaling"),
      {
        cwd: root,
        env,
        encoding: "utf8",
        stdio: ["ignore", "pipe", "inherit"],
      },
    );
    console.log(stdout);
    if (status !== 0) process.exitCode = 1;
    if (write && runtime === "node") writeSection("queues", stdout);
  }
} else {
  await (scaling ? scale() : compare());
}
