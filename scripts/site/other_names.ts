// Finds what other libraries call our functions, in the guides to moving over.
import type { Page } from "./markdown.ts";

/** A name in another library, and the guide that gives it. */
export interface OtherName {
  name: string;
  guide: Page;
}

/** A table row that starts with their name and then ours, both as code. */
const ROW = /^\| `(?:new )?([\w@/.-]+)[^|]*\| `(?:new )?(\w+)[^|]*\|/gm;

/** For each name of ours, the different names that the guides map to it. */
export function findOtherNames(guides: Page[]): Map<string, OtherName[]> {
  const byOurs = new Map<string, OtherName[]>();
  for (const guide of guides) {
    if (!guide.path.startsWith("guide/migrating/")) continue;
    for (const [, name, ours] of guide.markdown.matchAll(ROW)) {
      if (name === ours) continue;
      byOurs.set(ours, [...byOurs.get(ours) ?? [], { name, guide }]);
    }
  }
  return byOurs;
}
