import { assertEquals } from "@std/assert";
import { snapshot } from "../compat/_differential/snapshot.ts";
import { CALLS, FOLDERS } from "./_calls.ts";

Deno.test("the table of calls has every synchronous function", () => {
  const ids = Object.entries(FOLDERS).flatMap(([folder, exports]) =>
    Object.keys(exports).map((name) => `${folder}.${name}`)
  );
  // `log` takes anything and only prints it.
  assertEquals([...CALLS.map(({ id }) => id), "web.log"].sort(), ids.sort());
});

Deno.test("only the functions that say so change an input, and only their first", () => {
  const state = (arg: unknown) => `${snapshot(arg)} ${Object.isFrozen(arg)}`;
  const changed = CALLS.flatMap(({ id, fn, makeArguments }) => {
    const args = makeArguments();
    const before = args.map(state);
    fn(...args);
    return args.flatMap((arg, i) => state(arg) === before[i] ? [] : [id + i]);
  });
  assertEquals(changed.sort(), [
    "array.fill0",
    "array.pull0",
    "array.pullAt0",
    "array.remove0",
    "object.deepFreeze0",
    "object.merge0",
    "object.mergeWith0",
    "object.set0",
    "object.unset0",
  ]);
});
