import { testDirectly } from "./_differential/compare.ts";
import { specs } from "./_differential/specs/string.ts";

testDirectly(specs);
