// Times each linear function at two sizes, and prints a line of JSON with the
// growth of its time per item. An argument keeps only the names it matches.
import process from "node:process";
import { batchOf, interleave } from "./measure.ts";
import { workloads } from "./workloads.ts";

const SIZE = 500;
const filter = new RegExp(process.argv[2] ?? "");

for (const [name, workload] of Object.entries(workloads)) {
  if (!filter.test(name)) continue;
  // Ten inputs against one ten times as big: both touch as much memory, and
  // neither is short enough for the processor to learn its branches.
  const [small, large] = await interleave([
    batchOf((call) => call(), Array.from({ length: 10 }, () => workload(SIZE))),
    batchOf((call) => call(), [workload(SIZE * 10)]),
  ]);
  console.log(JSON.stringify({ name, growth: large / (small * 10) }));
}
