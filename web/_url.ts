import { badArgument } from "../_internal/assert_argument.ts";
import type { QueryUrl } from "./query_types.ts";

/** A URL cut around its query. Nothing in it is normalised. */
export interface UrlParts {
  /** What comes before the `?`. */
  base: string;
  /** The query, without its `?`. */
  query: string;
  /** The hash, with its `#`. */
  hash: string;
}

/** The text of a URL, or else of the page's. */
export function readUrl(url: QueryUrl | undefined): string {
  if (url === undefined) {
    url = (globalThis as { location?: QueryUrl }).location;
    if (!url) badArgument("url", "given where there is no page", undefined);
  }
  const href = typeof url === "string" ? url : url?.href;
  if (typeof href !== "string") badArgument("url", "a string or a URL", url);
  return href;
}

/** Cuts an absolute or relative URL. A `?` in the hash starts no query. */
export function splitUrl(href: string): UrlParts {
  const beforeHash = href.split("#", 1)[0];
  const base = beforeHash.split("?", 1)[0];
  return {
    base,
    query: beforeHash.slice(base.length + 1),
    hash: href.slice(beforeHash.length),
  };
}
