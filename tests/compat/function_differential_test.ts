import { testDirectly } from "./_differential/compare.ts";
import { specs } from "./_differential/specs/function.ts";

testDirectly(specs);
