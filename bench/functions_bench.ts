// A regression benchmark for each function, with no peers: compare two commits.
import { workloads } from "./workloads.ts";

for (const [name, workload] of Object.entries(workloads)) {
  let call: () => unknown;
  Deno.bench(name, () => {
    // The input is made on first use, so that `--filter` skips the others' too.
    call ??= workload(1000);
    call();
  });
}
