import jsonPatch from "fast-json-patch";
import microdiff from "microdiff";
import * as T from "@scope/toolkit";
import { choose, int, settings, twins, type User, users } from "../data.ts";
import { BOTH, type Scenario, scenario } from "../scenario.ts";

/** Two versions of a list, as parsed from JSON. One record in ten is edited. */
function editedUsers(size: number): [User[], User[]] {
  const [before, after] = twins(users(size));
  for (let i = 0; i < size / 10; i++) {
    const user = choose(after);
    if (int(2)) user.score += 1;
    else user.address.city += " north";
  }
  return [before, after];
}

/** Two versions of nested settings, in which one section in ten is edited. */
function editedSettings(size: number): [object, object] {
  const [before, after] = twins(settings(size));
  const sections = Object.values(after);
  for (let i = 0; i < size / 10; i++) {
    Object.assign(choose(sections), { label: "edited", note: "added" });
  }
  return [before, after];
}

function usersAndPatch(size: number): [User[], jsonPatch.Operation[]] {
  const [before, after] = editedUsers(size);
  return [before, jsonPatch.compare(before, after)];
}

// Each library has its own format for a change, so only the counts must agree.
export const patch: Scenario[] = [
  scenario("diff of records", BOTH, editedUsers, {
    "ours": ([a, b]) => T.diff(a, b).length,
    "microdiff": ([a, b]) => microdiff(a, b).length,
    "fast-json-patch": ([a, b]) => jsonPatch.compare(a, b).length,
  }),
  scenario("diff of settings", BOTH, editedSettings, {
    "ours": ([a, b]) => T.diff(a, b).length,
    "microdiff": ([a, b]) => microdiff(a, b).length,
    "fast-json-patch": ([a, b]) => jsonPatch.compare(a, b).length,
  }),
  // Like ours, the peer is asked to check the patch and to keep its input whole.
  scenario("applyPatch", BOTH, usersAndPatch, {
    "ours": ([value, changes]) =>
      T.applyPatch(value, changes as T.PatchOperation[]),
    "fast-json-patch": ([value, changes]) =>
      jsonPatch.applyPatch(value, changes, true, false).newDocument,
  }),
].flat();
