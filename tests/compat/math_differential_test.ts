import { testDirectly } from "./_differential/compare.ts";
import { specs } from "./_differential/specs/math.ts";

testDirectly(specs);
