import type { AnyFunction } from "../../_internal/types.ts";
import { type Action, perform } from "./_action.ts";
import { Plan } from "./_plan.ts";

/** Makes a chain's deferred calls on `value`, stopping early where it can. */
export function evaluate(
  value: unknown,
  actions: readonly Action[],
  toIteratee: AnyFunction,
): unknown {
  for (let i = 0; i < actions.length;) {
    if (!actions[i].rule) {
      value = perform(actions[i++], value);
      continue;
    }
    const plan = new Plan();
    for (; i < actions.length && actions[i].rule; i++) {
      actions[i].rule!(plan, actions[i].args);
      plan.pass.actions.push(actions[i]);
    }
    for (const pass of plan.passes) {
      const results = Array.isArray(value) && pass.run(value, toIteratee);
      if (results) value = results;
      else for (const action of pass.actions) value = perform(action, value);
    }
  }
  return value;
}
