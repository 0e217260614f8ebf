import { assert, assertEquals } from "@std/assert";
import { readdirSync, readFileSync } from "node:fs";
import { foreign } from "../_support/realm.ts";
import { snapshot } from "../compat/_differential/snapshot.ts";
import { CALLS, FOLDERS } from "./_calls.ts";

const RANDOM = /random|sample|shuffle/;

Deno.test("arguments from another realm give the same result", async () => {
  for (const { id, fn, makeArguments } of CALLS) {
    const actual = await fn(...foreign(`${makeArguments}`)());
    if (RANDOM.test(id)) continue;
    assertEquals(snapshot(actual), snapshot(await fn(...makeArguments())), id);
  }
});

Deno.test("the source names no global that only some runtimes have", () => {
  const folders = [...Object.keys(FOLDERS), "_internal", "async", "compat"];
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`)
  ).filter((file) => file.endsWith(".ts"));
  assert(files.length > 400);
  const commentsAndText = /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"/g;
  // Not a property, which follows a dot or comes before a colon.
  const bare =
    /(?<![.\w])(process|Buffer|Deno|window|document|Disposable)\b(?!\??:)/;
  assertEquals(
    files.filter((file) =>
      bare.test(readFileSync(file, "utf8").replace(commentsAndText, ""))
    ),
    [],
  );
});
