// Turns measurements into the tables of docs/performance.md.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { env, readJson, root, run } from "../scripts/project.mjs";
import { chart } from "./chart.mjs";
import { budgets } from "./size_budgets.mjs";

const PAGE = join(root, "docs/performance.md");
const PEERS = [
  "lodash",
  "es-toolkit",
  "radashi",
  "remeda",
  "p-limit",
  "p-map",
  "p-queue",
];

const distinct = (rows, pick) => [...new Set(rows.map(pick))];
const label = ({ group, name, size }) => `${group}: ${name} (${size})`;

/** Adds the fastest peer, and how many times its speed ours is. */
export function withRatio(row) {
  const { ours, ...peers } = row.times;
  const [peer, time] = Object.entries(peers).reduce((a, b) =>
    a[1] <= b[1] ? a : b
  );
  return { ...row, label: label(row), peer, ratio: time / ours };
}

export function markdownTable(heads, rows) {
  return [heads, heads.map(() => "---"), ...rows].map((cells) =>
    `| ${cells.join(" | ")} |`
  ).join("\n");
}

export function summaryTable(rows) {
  return markdownTable(
    ["Group", "Runtime", "Scenarios", "Geometric mean", "Lowest", "Under 0.9x"],
    distinct(rows, (row) => row.group).flatMap((group) =>
      distinct(rows, (row) => row.runtime).map((runtime) => {
        const ratios = rows.filter((row) =>
          row.group === group && row.runtime === runtime
        ).map((row) => row.ratio);
        const mean = Math.exp(
          ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) /
            ratios.length,
        );
        return [
          group,
          runtime,
          ratios.length,
          `${mean.toFixed(2)}x`,
          `${Math.min(...ratios).toFixed(2)}x`,
          ratios.filter((ratio) => ratio < 0.9).length,
        ];
      })
    ),
  );
}

function scenarioTable(rows) {
  const cell = ({ ratio, peer }) =>
    `${ratio < 0.9 ? `**${ratio.toFixed(2)}**` : ratio.toFixed(2)} ${peer}`;
  return markdownTable(
    ["Scenario (size)", ...distinct(rows, (row) => row.runtime)],
    distinct(rows, (row) => row.label).map((
      name,
    ) => [name, ...rows.filter((row) => row.label === name).map(cell)]),
  );
}

function machine(runtimes) {
  const versionOf = (runtime) =>
    execFileSync(runtime, ["--version"], { env, encoding: "utf8" }).match(
      /\d[\d.]*/,
    )[0];
  const { devDependencies } = readJson(join(root, "package.json"));
  return `Measured on ${cpus()[0].model}, with ` +
    [
      ...runtimes.map((runtime) => `${runtime} ${versionOf(runtime)}`),
      ...PEERS.map((peer) => `${peer} ${devDependencies[peer]}`),
    ].join(", ") + ".";
}

/** Replaces what stands between the page's two comments of that name. */
export function writeSection(name, text) {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const page = readFileSync(PAGE, "utf8");
  if (!page.includes(open)) {
    throw new Error(`docs/performance.md has no ${open}`);
  }
  writeFileSync(
    PAGE,
    `${page.split(open)[0]}${open}\n\n${text}\n\n${close}${
      page.split(close)[1]
    }`,
  );
  run("deno", ["fmt", "--quiet", PAGE]);
}

export async function writeFigures(rows) {
  writeSection(
    "summary",
    `${summaryTable(rows)}\n\n${machine(distinct(rows, (row) => row.runtime))}`,
  );
  writeSection("scenarios", scenarioTable(rows));
  writeSection(
    "sizes",
    markdownTable(
      ["Import", "Minified", "Gzipped", "Peer, minified", "Target", "CI limit"],
      (await budgets()).map(Object.values),
    ),
  );
  writeFileSync(join(root, "docs/performance.svg"), chart(rows));
}
