// The declarations are written once, in script/, and the ES entries re-export
// them: TypeScript lets an ES module import CommonJS, but not the reverse.
import { readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { specifierFrom, stemOf, writeLines } from "./files.ts";

/** The relative path in an import, an export or an `import()` type. */
const IMPORTED = /(?<=(?:from |import\(?\s?)")(\.\.?\/[^"]*)\.[jt]s(?=")/g;

/**
 * Copies the declarations that the entries need, and no others.
 *
 * @param compiled The folder of compiled modules and their declarations.
 * @param entries The source files of the entry points, such as "array/mod.ts".
 * @param folder The package's folder.
 */
export function writeDeclarations(
  compiled: string,
  entries: string[],
  folder: string,
): void {
  const entryStems = entries.map(stemOf);
  const needed = new Set(entryStems);
  // The loop also reaches the files that it adds.
  for (const stem of needed) {
    const text = readFileSync(join(compiled, `${stem}.d.ts`), "utf8").trimEnd();
    const resolve = (path: string) => posix.join(posix.dirname(stem), path);
    for (const [, path] of text.matchAll(IMPORTED)) needed.add(resolve(path));

    for (
      const format of entryStems.includes(stem) ? ["esm", "script"] : ["script"]
    ) {
      const file = join(folder, format, `${stem}.d.ts`);
      const inScript = (_match: string, path: string) =>
        specifierFrom(
          dirname(file),
          join(folder, "script", `${resolve(path)}.js`),
        );
      writeLines(file, text.replace(IMPORTED, inScript));
    }
  }
}
