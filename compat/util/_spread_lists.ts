import type { Loose } from "../_internal/types.ts";
import { isArguments } from "../lang/is_arguments.ts";

/** Rest arguments in which each list stands for its items. */
export function spreadLists(args: Loose[]): Loose[] {
  return args.flatMap((arg) =>
    Array.isArray(arg) || isArguments(arg) || arg?.[Symbol.isConcatSpreadable]
      ? Array.from(arg)
      : [arg]
  );
}
