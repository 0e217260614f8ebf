import { testDirectly } from "./_differential/compare.ts";
import { specs } from "./_differential/specs/collection.ts";

testDirectly(specs);
