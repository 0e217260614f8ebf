/** A value read from a query string. Anyone can edit a URL, so check its shape. */
export type ParsedQueryValue = string | ParsedQueryValue[] | ParsedQuery;

/** The parameters of a query string, by name. */
export interface ParsedQuery {
  /** The value of a parameter. */
  [name: string]: ParsedQueryValue;
}

/**
 * A URL as text, absolute or relative, or an object such as a `URL`. White space
 * and a byte-order mark round it are dropped.
 */
export type QueryUrl = string | { readonly href: string };
