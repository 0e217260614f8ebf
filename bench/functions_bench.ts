// A regression benchmark for each function, with no peers: compare two commits.
import { workloads } from "./workloads.ts";

for (const [name, workload] of Object.entries(workloads)) {
  let call: () => unknown;
  Deno.bench(name, () => void (call ??= workload(1000))());
}
