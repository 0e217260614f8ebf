import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as is from "@scope/toolkit/predicate";

/** Hides a value's type from the compiler, which would narrow on assignment. */
const as = <T>(value: T): T => value;

Deno.test("isEmpty leaves both branches usable", () => {
  const maybe = as<number[] | undefined>([1]);
  if (!is.isEmpty(maybe)) assertType<IsExact<typeof maybe, number[]>>(true);
  // @ts-expect-error: an empty value may be the missing one
  else maybe.length;
  if (is.isEmpty(maybe)) maybe?.push(2);

  const array: number[] = [];
  if (is.isEmpty(array)) array.push(1);
  else assertType<IsExact<typeof array, number[]>>(true);
  assertEquals(array, [1]);

  const text = as<string | null>("a");
  if (!is.isEmpty(text)) assertType<IsExact<typeof text, string>>(true);
  const record = as<Record<string, number>>({});
  if (is.isEmptyObject(record)) record.a = 1;
  else assertType<IsExact<typeof record, Record<string, number>>>(true);
  assertEquals(record, { a: 1 });
});

Deno.test("a check on a value's content rules out no type when it fails", () => {
  const value = as<string | number>(1.5);
  type Both = string | number;
  if (is.isInteger(value)) value.toFixed();
  else assertType<IsExact<typeof value, Both>>(true);
  if (is.isFloat(value)) assertEquals(value.toFixed(1), "1.5");
  else assertType<IsExact<typeof value, Both>>(true);
  if (is.isLength(value)) value.toFixed();
  else assertType<IsExact<typeof value, Both>>(true);
  if (is.isNumberString(value)) value.trim();
  else assertType<IsExact<typeof value, Both>>(true);
  if (is.isJSON(value)) value.trim();
  else assertType<IsExact<typeof value, Both>>(true);
  if (!is.isJSONValue(value)) assertType<IsExact<typeof value, number>>(true);

  const list = as([1]);
  if (is.isJSONArray(list)) list[0].toFixed();
  else assertType<IsExact<typeof list, number[]>>(true);
  const record = as({ a: 1 });
  if (is.isJSONObject(record)) record.a.toFixed();
  else assertType<IsExact<typeof record, { a: number }>>(true);
  const type = as(Map);
  if (!is.isClass(type)) assertType<IsExact<typeof type, MapConstructor>>(true);
  const bytes = as(new Uint8Array(1));
  if (!is.isBuffer(bytes)) assertEquals(bytes.length, 1);
});

Deno.test("collection guards split a union and keep it read-only", () => {
  const list = as<string | readonly number[]>([1]);
  if (is.isArray(list)) {
    assertType<IsExact<typeof list, readonly number[]>>(true);
  } else assertType<IsExact<typeof list, string>>(true);
  const map = as<string | Map<string, number>>("a");
  if (is.isMap(map)) assertType<IsExact<typeof map, Map<string, number>>>(true);
  else assertType<IsExact<typeof map, string>>(true);
  const set = as<string | ReadonlySet<number>>("a");
  if (is.isSet(set)) assertType<IsExact<typeof set, ReadonlySet<number>>>(true);
  else assertType<IsExact<typeof set, string>>(true);
  const make = as<string | typeof Date | (() => number)>("a");
  if (!is.isFunction(make)) assertType<IsExact<typeof make, string>>(true);
  const count = <T>(some: T | T[]) => is.isArray(some) ? some.length : 1;
  assertEquals(count([1, 2]), 2);
});

Deno.test("object guards keep arrays, dates and functions in the false branch", () => {
  const value = as<{ a: number } | number[] | Date | (() => void) | null>({
    a: 1,
  });
  if (is.isObject(value)) assertEquals(value.a, 1);
  else assertType<IsExact<Extract<typeof value, Date>, Date>>(true);
  if (is.isPlainObject(value)) assertEquals(value.a, 1);
  if (!is.isObjectLike(value)) {
    assertType<IsExact<typeof value, (() => void) | null>>(true);
  }
  const wide = as<object>([]);
  if (!is.isObject(wide)) assertType<IsExact<typeof wide, object>>(true);
});

Deno.test("guards narrow unknown", () => {
  const value = as<unknown>([1]);
  if (is.isArray(value)) assertType<IsExact<typeof value, unknown[]>>(true);
  if (is.isMap(value)) value.set(1, 2);
  if (is.isFunction(value)) value(1);
  if (is.isClass(value)) new value(1);
  if (is.isPlainObject(value)) value.a = 1;
  if (is.isInteger(value)) as<number>(value);
  if (is.isJSONValue(value)) as<is.JSONValue>(value);
  if (is.isBuffer(value)) as<Uint8Array>(value);
  if (is.isType("date", value)) assertType<IsExact<typeof value, Date>>(true);
  if (is.isType("array", value)) assertEquals(value.length, 1);
});

Deno.test("guards narrow through filter", () => {
  const mixed = [1, "a", null, undefined, { a: 2 }];
  const present = mixed.filter(is.isNotNil);
  assertType<IsExact<typeof present, (string | number | { a: number })[]>>(
    true,
  );
  const integers: number[] = mixed.filter(is.isInteger);
  assertEquals(integers, [1]);
  assertEquals(mixed.filter(is.isPlainObject).map(({ a }) => a), [2]);
});
