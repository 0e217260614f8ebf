/** The name inside `[object …]`. A `Symbol.toStringTag` can make it anything. */
export function tagOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

/**
 * Names the built-in that an object is an instance of, in any realm: "Array",
 * "Date", "RegExp", "Error", "Map", "Uint8Array", "URL", "Promise", "Blob" and
 * so on. A subclass has the kind of its base. Plain objects and instances of
 * ordinary classes are "Object", whatever `Symbol.toStringTag` they declare.
 */
export function kindOf(value: object): string {
  if (Array.isArray(value)) return "Array";
  if (!(Symbol.toStringTag in value) || ArrayBuffer.isView(value)) {
    return tagOf(value);
  }
  // This saves the two usual kinds with a tag the search below.
  const parent = Object.getPrototypeOf(value);
  if (parent === Map.prototype) return "Map";
  if (parent === Set.prototype) return "Set";
  let kind = "Object";
  for (let proto = value; (proto = Object.getPrototypeOf(proto));) {
    // The language and the web platform put their tags on a prototype as
    // read-only, configurable data. A class's getter or field is neither.
    const tag = Object.getOwnPropertyDescriptor(proto, Symbol.toStringTag);
    if (tag?.writable === false && tag.configurable) kind = tag.value;
  }
  // These three have no tag of their own to find under a subclass's.
  return [Error, Date, RegExp].find((type) => value instanceof type)?.name ??
    kind;
}

/** Whether a value is an object of the given {@link kindOf}. */
export function isKind(value: unknown, kind: string): boolean {
  return typeof value === "object" && value !== null && kindOf(value) === kind;
}

/** Whether a value is an object literal of any realm, or has no prototype. */
export function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  // The tag goes first, as it is quicker to read than the prototype.
  if (
    typeof value !== "object" || !value ||
    {}.toString.call(value) !== "[object Object]"
  ) return false;
  const proto = Object.getPrototypeOf(value);
  return proto === Object.prototype || !proto || !Object.getPrototypeOf(proto);
}
