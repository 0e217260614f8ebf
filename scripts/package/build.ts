// The build that needs only npm. scripts/build.mjs runs it.
import { root } from "../project.mjs";
import { compile, COMPILED } from "./compile.ts";
import { finishPackage, SOURCE_ENTRIES } from "./finish.ts";

compile(SOURCE_ENTRIES);
await finishPackage(COMPILED, root);
