// The comparative scenarios under `deno bench`, for every library's own times.
import { inputsOf, isAsync, ROTATION } from "./scenario.ts";
import { groups } from "./scenarios/mod.ts";

for (const [group, scenarios] of Object.entries(groups)) {
  for (const scenario of scenarios) {
    const title = `${group}/${scenario.name} (${scenario.size})`;
    const inputs = inputsOf(scenario);
    for (const [library, run] of Object.entries(scenario.contenders)) {
      let turn = 0;
      const once = () => run(inputs[turn++ % ROTATION]);
      Deno.bench({
        name: `${title}: ${library}`,
        group: title,
        baseline: library === "ours",
        fn: isAsync(scenario)
          ? async () => void await once()
          : () => void once(),
      });
    }
  }
}
