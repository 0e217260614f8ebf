import type { AnyFunction } from "../_internal/types.ts";
import type { KeyCaseKey, KeyCaseStyle } from "./key_case_words.ts";

/**
 * Whether a type is that of an instance, which keeps its keys. Types do not
 * record prototypes, so this goes by the marks of built-ins and classes.
 *
 * @internal
 */
export type KeyCaseIsInstance<T> = T extends AnyFunction ? true
  : T extends Record<string, unknown> ? false
  : T extends
    | RegExp
    | Iterable<unknown>
    | AsyncIterable<unknown>
    | { readonly [Symbol.toStringTag]: string }
    | { toJSON: AnyFunction }
    | { arrayBuffer: AnyFunction }
    | { addEventListener: AnyFunction } ? true
  : keyof Error extends keyof T ? true
  // A copy of the public members falls short of a class with private ones.
  : { [Key in keyof T]: T[Key] } extends T ? false
  : true;

/** Data with its keys in a case, at every depth: what the five types below share. */
export type KeyCased<T, Style extends KeyCaseStyle> = unknown extends T ? T
  : T extends string | number | bigint | boolean | symbol | null | undefined ? T
  : T extends readonly unknown[]
  // Written as arrays, these are resolved lazily, as recursive types need.
    ? T[number][] extends T ? T extends unknown[] ? KeyCased<T[number], Style>[]
      : readonly KeyCased<T[number], Style>[]
    : { [Index in keyof T]: KeyCased<T[Index], Style> }
  : KeyCaseIsInstance<T> extends true ? T
  : { [Key in keyof T as KeyCaseKey<Key, Style>]: KeyCased<T[Key], Style> };

/**
 * The result of `toCamelCaseKeys`.
 *
 * Keys of ASCII characters and of letters that have two cases are exact. Any
 * other key becomes `string`. A class with only public members looks like a
 * plain object to the type checker, though its instances keep their keys.
 */
export type ToCamelCaseKeys<T> = KeyCased<T, ["", "lower", "capital"]>;

/** The result of `toPascalCaseKeys`, as exact as {@link ToCamelCaseKeys}. */
export type ToPascalCaseKeys<T> = KeyCased<T, ["", "capital", "capital"]>;

/** The result of `toSnakeCaseKeys`, as exact as {@link ToCamelCaseKeys}. */
export type ToSnakeCaseKeys<T> = KeyCased<T, ["_", "lower", "lower"]>;

/** The result of `toKebabCaseKeys`, as exact as {@link ToCamelCaseKeys}. */
export type ToKebabCaseKeys<T> = KeyCased<T, ["-", "lower", "lower"]>;

/** The result of `toConstantCaseKeys`, as exact as {@link ToCamelCaseKeys}. */
export type ToConstantCaseKeys<T> = KeyCased<T, ["_", "upper", "upper"]>;
