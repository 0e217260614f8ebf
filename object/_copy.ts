import {
  BOXED,
  COMPOSITE,
  type Dictionary,
  ERROR_KEYS,
  isEnumerable,
  symbolsOf,
  TEXTUAL,
} from "../_internal/content.ts";
import {
  copyChild,
  copyItems,
  copyKeys,
  copyNamed,
  type CopyWalk,
} from "../_internal/copy_walk.ts";
import { kindOf, tagOf } from "../_internal/kind.ts";

type Constructors = Record<string, new (...args: unknown[]) => object>;

/** Whether `slice` copies all of an array. A RegExp match holds more than items. */
function isList(value: object): value is unknown[] {
  return Array.isArray(value) && value.constructor === Array &&
    !("index" in value);
}

/** A built-in with the same content, or `undefined` if that cannot be read. */
function rebuild(value: Dictionary, kind: string): object | undefined {
  const types = globalThis as unknown as Constructors;
  if (kind === "Array") return new Array(value.length);
  if (kind === "Error") {
    const error = tagOf(value) === "DOMException"
      ? new types.DOMException(value.message, value.name)
      : new Error();
    delete (error as Error).stack;
    return error;
  }
  if (BOXED.test(kind)) return Object(value.valueOf());
  if (kind.endsWith("ArrayBuffer")) return (value as unknown as []).slice(0);
  if (kind === "DataView") {
    const { buffer, byteOffset, byteLength } = value as unknown as DataView;
    return new DataView(buffer.slice(0), byteOffset, byteLength);
  }
  if (
    /^(Date|Map|Set)$/.test(kind) || TEXTUAL.test(kind) ||
    ArrayBuffer.isView(value)
  ) {
    const copy = new types[kind](value);
    if (kind === "RegExp") (copy as Dictionary).lastIndex = value.lastIndex;
    return copy;
  }
}

/** Copies one level of an object, or returns one that has no readable content. */
export function shallowCopy(value: object): object {
  if (isList(value)) return value.slice();
  const proto = Object.getPrototypeOf(value);
  if (proto === Object.prototype) return { ...value };
  if (proto === Date.prototype) return new Date(+value);
  const kind = kindOf(value);
  // Properties go in before the prototype does, so that no setter runs.
  if (kind === "Object" || kind === "Arguments") {
    return Object.setPrototypeOf({ ...value }, proto);
  }
  const copy = rebuild(value as Dictionary, kind);
  if (!copy) return value;
  for (const key of ArrayBuffer.isView(value) ? [] : Reflect.ownKeys(value)) {
    const enumerable = isEnumerable(value, key);
    if (
      kind === "Error" && typeof key === "string" ||
      enumerable && !Object.hasOwn(copy, key)
    ) {
      Object.defineProperty(copy, key, {
        value: (value as Dictionary)[key],
        configurable: true,
        enumerable,
        writable: true,
      });
    }
  }
  return Object.setPrototypeOf(copy, proto);
}

/** Replaces what a {@link shallowCopy} holds with copies. */
export function fillCopy(
  copy: Dictionary,
  source: object,
  walk: CopyWalk,
): void {
  if (isList(copy)) return copyItems(copy, source, walk);
  // For a record, this saves the slower look at its prototype and its kind.
  const isRecord = copy.constructor === Object;
  if (!isRecord && Object.getPrototypeOf(copy) === Date.prototype) return;
  const kind = isRecord ? "Object" : kindOf(copy);
  if (kind !== "Object") {
    if (kind === "String") return;
    if (ArrayBuffer.isView(copy)) {
      return walk.customize && copyItems(copy as never, source, walk);
    }
    if (kind === "Map") fillMap(copy as never, source, walk);
    if (kind === "Set") fillSet(copy as never, source, walk);
    if (kind === "Error") copyKeys(copy, hiddenKeys(copy), source, walk);
  }
  copyNamed(copy, source, walk);
  // Under symbols, a runtime may keep the inner workings of a URL and the like.
  if (kind === "Object" || kind === "Array" || COMPOSITE.test(kind)) {
    copyKeys(copy, symbolsOf(copy), source, walk);
  }
}

function hiddenKeys(error: Dictionary): string[] {
  return ERROR_KEYS.filter((key) =>
    Object.hasOwn(error, key) && !isEnumerable(error, key) &&
    typeof error[key] === "object"
  );
}

// The collections are read and written by the built-in methods: a subclass's
// own may count, validate or use `#private` fields.

function fillSet(copy: Set<unknown>, source: object, walk: CopyWalk): void {
  const { add, clear } = Set.prototype;
  const members = [...copy];
  clear.call(copy);
  for (const member of members) {
    add.call(copy, copyChild(member, undefined, source, walk));
  }
}

function fillMap(
  copy: Map<object, unknown>,
  source: object,
  walk: CopyWalk,
): void {
  const { set, clear } = Map.prototype;
  const entries = [...copy];
  for (const entry of entries) {
    entry[1] = copyChild(entry[1], entry[0], source, walk);
  }
  // Whether a key has a copy to follow is known only at the end.
  walk.finish.push(() => {
    clear.call(copy);
    for (const [key, value] of entries) {
      set.call(copy, walk.copies.get(key) ?? key, value);
    }
  });
}
