// Bundle sizes, with esbuild, from the built package.
//
//   npm run size             every function alone, then the budgets
//   npm run size -- --check  only the budgets; fails if one is over its limit
import process from "node:process";
import { config } from "../scripts/project.mjs";
import { budgets, sizeOf } from "./size_budgets.mjs";

if (!process.argv.includes("--check")) {
  for (
    const entry of Object.keys(config.exports).filter((entry) => entry !== ".")
  ) {
    const from = config.name + entry.slice(1);
    const rows = {};
    for (const name of Object.keys(await import(from))) {
      rows[name] = await sizeOf(from, [name]);
    }
    console.log(from);
    console.table(rows);
  }
}

const rows = await budgets();
console.table(rows);
const namesOver = (bound) =>
  rows.filter((row) => row.minified > row[bound]).map(({ name }) => name).join(
    ", ",
  );
console.log(`Over the target: ${namesOver("target") || "none"}`);
if (namesOver("limit")) {
  console.error(`Over the limit: ${namesOver("limit")}`);
  process.exitCode = 1;
}
