import {
  assertFunction,
  assertObject,
  badArgument,
} from "../_internal/assert_argument.ts";
import { MAX_DEPTH, readParameter, splitName } from "./_query_notation.ts";
import { assertRecord } from "./_record.ts";
import { readUrl, splitUrl } from "./_url.ts";
import { writeParameter } from "./_write_parameter.ts";
import type { QueryUrl } from "./query_types.ts";

/** Options of `setQueryParams`. */
export interface SetQueryParamsOptions {
  /** The URL to start from, absolute or relative. The page then stays as it is. */
  url?: QueryUrl | undefined;
  /**
   * Whether `null` and `undefined` leave a parameter as it is, which is the
   * default. If false, they remove it.
   */
  skipNull?: boolean | undefined;
  /** Says which other entries of `params` leave their parameter as it is. */
  skipIf?: ((key: string, value: unknown) => boolean) | undefined;
}

interface PageHistory {
  state: unknown;
  replaceState(state: unknown, unused: string, url: string): void;
}

/** New pairs, by the JSON of the keys whose parameters they replace. */
type Changes = Map<string, string[]>;

function applyChanges(query: string, changes: Changes): string {
  const pending = new Map(changes);
  const pairs = (query ? query.split("&") : []).flatMap((pair) => {
    const keys = pair ? readParameter(pair).keys : [];
    for (let i = 1; i <= Math.min(keys.length, MAX_DEPTH + 1); i++) {
      const id = JSON.stringify(keys.slice(0, i));
      if (changes.has(id)) return pending.delete(id) ? changes.get(id)! : [];
    }
    return pair;
  });
  return pairs.concat([...pending.values()].flat()).join("&");
}

/**
 * Sets parameters in the query of the page's URL, or of `url`, and returns the
 * new URL.
 *
 * Values are written as by `toQueryString`. Each key replaces, in place, all
 * parameters of that name, nested ones included; `"filter[status]"` replaces
 * only that part of `filter`. A value that writes nothing, such as `""` or `[]`,
 * removes the parameter. The rest of the URL is kept byte for byte.
 *
 * With no `url`, it replaces the current history entry and keeps its state. The
 * page does not load again.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { setQueryParams } from "@scope/toolkit/web";
 *
 * const url = "/posts?page=1&q=a+b#top";
 * assertEquals(setQueryParams({ page: 2 }, { url }), "/posts?page=2&q=a+b#top");
 * assertEquals(
 *   setQueryParams({ q: null }, { url, skipNull: false }),
 *   "/posts?page=1#top",
 * );
 * ```
 *
 * @throws {TypeError} If there is no `url` and no page. It also throws what
 * `toQueryString` does, before it changes anything.
 */
export function setQueryParams(
  params: object,
  options: SetQueryParamsOptions = {},
): string {
  assertRecord("params", params);
  assertObject("options", options);
  const { url, skipNull = true, skipIf } = options;
  if (typeof skipNull !== "boolean") {
    badArgument("skipNull", "a boolean", skipNull);
  }
  if (skipIf !== undefined) assertFunction("skipIf", skipIf);
  const href = readUrl(url);
  const { history } = globalThis as { history?: PageHistory };
  // A worker has a location, but no history to change it with.
  if (url === undefined && !history) {
    badArgument("url", "given where there is no page", url);
  }

  const changes: Changes = new Map();
  for (const [key, value] of Object.entries(params)) {
    if (skipNull && (value === null || value === undefined)) continue;
    if (skipIf?.(key, value)) continue;
    const pairs = writeParameter(key, value);
    // Nested data under "a[b]" makes those brackets part of the key.
    const keys = pairs[0]?.includes("[") ? [key] : splitName(key);
    changes.set(JSON.stringify(keys), pairs);
  }

  const { base, query, hash } = splitUrl(href);
  const next = applyChanges(query, changes);
  if (next === query) return href;
  // With no path, only a "?" tells a link to drop the query of its page.
  const result = base + (next || !base ? "?" : "") + next + hash;
  if (url === undefined) history!.replaceState(history!.state, "", result);
  return result;
}
