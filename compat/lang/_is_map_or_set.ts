import type { Loose } from "../_internal/types.ts";
import { baseTag } from "./_base_tag.ts";

/**
 * Whether a value says by its tag that it is a Map or a Set. Unlike `isMap` and
 * `isSet`, this takes the proxies and stand-ins of state libraries.
 */
export function isMapOrSet(value: Loose): boolean {
  // Few objects have a tag, and looking for one is quicker than building it.
  if (!value?.[Symbol.toStringTag] || typeof value !== "object") return false;
  const tag = baseTag(value);
  return tag === "Map" || tag === "Set";
}
