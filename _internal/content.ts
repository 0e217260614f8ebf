// What each kind of object holds. Copying, comparing and freezing all go by
// this, with kinds as `kindOf` names them.

/** An object whose properties are read and written by any key. */
export type Dictionary = Record<PropertyKey, unknown>;

/** The kinds that wrap a primitive. */
export const BOXED = /^(Number|String|Boolean|BigInt|Symbol)$/;

/** The kinds whose content is their text. */
export const TEXTUAL = /^(RegExp|URL|URLSearchParams)$/;

/** The kinds whose content is other values, their own properties among them. */
export const COMPOSITE = /^(Object|Arguments|Error|Map|Set)$/;

/** What an error holds besides its enumerable properties and its stack. */
export const ERROR_KEYS = ["name", "message", "cause", "errors"];

/** Whether `key` is an own, enumerable property. */
export function isEnumerable(object: object, key: PropertyKey): boolean {
  return {}.propertyIsEnumerable.call(object, key);
}

/** The own, enumerable symbol keys of an object. */
export function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length
    ? symbols.filter((symbol) => isEnumerable(object, symbol))
    : symbols;
}

/**
 * The content of an object that is not {@link COMPOSITE}: a primitive, or a
 * list of items or bytes. It is `undefined` if there is none to read, as in a
 * promise, a weak collection or a Blob.
 */
export function contentOf(value: object, kind: string): unknown {
  if (kind === "Date" || BOXED.test(kind)) return value.valueOf();
  if (TEXTUAL.test(kind)) return `${value}`;
  if (kind.endsWith("ArrayBuffer")) return new Uint8Array(value as ArrayBuffer);
  if (kind === "DataView") {
    const { buffer, byteOffset, byteLength } = value as DataView;
    return new Uint8Array(buffer, byteOffset, byteLength);
  }
  if (kind === "Array" || ArrayBuffer.isView(value)) return value;
}

/** The own, enumerable keys of an object: its names, then its symbols. */
export function keysOf(object: object): (string | symbol)[] {
  const names = Object.keys(object);
  const symbols = symbolsOf(object);
  return symbols.length ? [...names, ...symbols] : names;
}
