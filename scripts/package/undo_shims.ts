// Even with no shims asked for, dnt replaces `globalThis` with a Proxy of it. That
// is not equal to the real one, so `set` would no longer refuse to write to it.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { findFiles } from "../project.mjs";

const IMPORT_OF_SHIM = /^import .*"[./]+_dnt\.(?:shims|polyfills)\.js";\r?\n/gm;

/** Takes dnt's own modules, and every use of them, out of what it has compiled. */
export function undoShims(compiled: string): void {
  for (const file of findFiles(compiled, /\.(?:js|d\.ts)$/)) {
    if (basename(file).startsWith("_dnt.")) {
      rmSync(file);
      continue;
    }
    const code = readFileSync(file, "utf8")
      .replace(IMPORT_OF_SHIM, "")
      .replaceAll("dntShim.dntGlobalThis", "globalThis");
    if (/dntShim|_dnt\./.test(code)) {
      throw new Error(`${file} uses a shim of dnt's that cannot be undone.`);
    }
    writeFileSync(file, code);
  }
}
