// deno-lint-ignore-file no-explicit-any
const tag = (value: unknown) =>
  Object.prototype.toString.call(value).slice(8, -1);

/**
 * Writes a value out in full, for comparing what two libraries did. An object
 * met twice is written as a reference, so the text also shows what a result
 * shares with the arguments. A wrapper is written as what it unwraps to.
 */
export function snapshot(root: unknown): string {
  const ids = new Map<object, number>();

  function write(value: any): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (Object(value) !== value) {
      return Object.is(value, -0) ? "-0" : String(value);
    }
    if (ids.has(value)) return `#${ids.get(value)}`;
    ids.set(value, ids.size);
    if (typeof value === "function") return `function{${properties(value)}}`;
    if (Object.hasOwn(value, "__wrapped__")) {
      return `wrapper(${write(value.value())})`;
    }
    const proto = Object.getPrototypeOf(value);
    const type = proto ? proto.constructor?.name : "bare";
    return `${type}:${tag(value)}(${content(value)}){${properties(value)}}`;
  }

  function content(value: any): string {
    switch (tag(value)) {
      case "Array":
      case "Arguments":
        return String(value.length);
      case "Map":
      case "Set":
        return [...value].map(write).join();
      case "Date":
      case "Number":
      case "String":
      case "Boolean":
      case "Symbol":
      case "BigInt":
        // An own `valueOf` may have been assigned to it.
        return write(Object.getPrototypeOf(value).valueOf.call(value));
      case "RegExp":
        return `/${value.source}/${value.flags} ${value.lastIndex}`;
      case "Error":
        return describeError(value);
      case "ArrayBuffer":
        return new Uint8Array(value).join();
      case "DataView":
        return `${value.byteOffset} ${value.byteLength} ${write(value.buffer)}`;
      default:
        return "";
    }
  }

  function properties(value: any): string {
    return Reflect.ownKeys(value)
      .filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
      .map((key) => `${String(key)}: ${write(value[key])}`)
      .join(", ");
  }

  return write(root);
}

/** The messages that lodash words itself, and those of the tests' own errors. */
const AUTHORED = /^(Expected a function|Invalid `|Unsupported|planted)/;

/** An engine's message names the variable at fault, so only its type counts. */
export function describeError(error: any): string {
  if (Object(error) !== error) return String(error);
  return AUTHORED.test(error.message)
    ? `${error.name}: ${error.message}`
    : error.name;
}
