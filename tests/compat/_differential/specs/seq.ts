import type { Specs } from "../compare.ts";
import { anything, callback } from "../pool.ts";

export const specs: Specs = {
  chain: { args: [anything] },
  tap: { args: [anything, callback] },
  thru: { args: [anything, callback] },
};
