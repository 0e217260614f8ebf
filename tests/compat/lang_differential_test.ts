import { testDirectly } from "./_differential/compare.ts";
import { specs } from "./_differential/specs/lang.ts";

testDirectly(specs);
