import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { groupBy, keyBy } from "@scope/toolkit/array";
import { pipe } from "@scope/toolkit/function";
import {
  cloneDeep,
  type KeyCaseOptions,
  mapValues,
  omit,
  pick,
  type ToCamelCaseKeys,
  toCamelCaseKeys,
  toConstantCaseKeys,
  toKebabCaseKeys,
  toMerged,
  toPascalCaseKeys,
  type ToSnakeCaseKeys,
  toSnakeCaseKeys,
} from "@scope/toolkit/object";
import { tryParse } from "@scope/toolkit/string";

interface Row {
  user_id: number;
  job_title: "cook" | "pilot";
}

type CamelRow = { userId: number; jobTitle: "cook" | "pilot" };

const row: Row = { user_id: 1, job_title: "cook" };

Deno.test("key case types: a constrained generic has the keys of its constraint", () => {
  function ids<R extends { user_id: number }>(r: R): number[] {
    return [
      toCamelCaseKeys(r).userId,
      toPascalCaseKeys(r).UserId,
      toSnakeCaseKeys(r).user_id,
      toKebabCaseKeys(r)["user-id"],
      toConstantCaseKeys(r).USER_ID,
      toCamelCaseKeys(r, { keep: ["user_id"] }).user_id,
      toCamelCaseKeys([r])[0].userId,
      toCamelCaseKeys({ the_row: r }).theRow.userId,
    ];
  }
  assertEquals(ids(row), [1, 1, 1, 1, 1, 1, 1, 1]);
});

Deno.test("key case types: a generic result is what a caller would write down", () => {
  const same = <T>(data: T): ToCamelCaseKeys<T> => toCamelCaseKeys(data);
  const list = <T extends object>(rows: T[]): ToCamelCaseKeys<T>[] =>
    rows.map((item) => toCamelCaseKeys(item));
  const mapped = <T extends object>(rows: T[]): ToCamelCaseKeys<T>[] =>
    rows.map(toCamelCaseKeys);
  const known = <R extends Row>(r: R): CamelRow => toCamelCaseKeys(r);
  const ids = <R extends Row>(rows: R[]): number[] =>
    toCamelCaseKeys(rows).map((item) => item.userId);
  const expected: CamelRow = { userId: 1, jobTitle: "cook" };
  assertEquals(
    [same(row), list([row])[0], mapped([row])[0], known(row)],
    [expected, expected, expected, expected],
  );
  assertEquals(ids([row]), [1]);
});

Deno.test("key case types: each shape of input", () => {
  assertType<IsExact<ToCamelCaseKeys<Row>, CamelRow>>(true);
  assertType<
    IsExact<ToCamelCaseKeys<{ a_a: 1 } | { b_b: 2 }>, { aA: 1 } | { bB: 2 }>
  >(true);
  assertType<IsExact<ToCamelCaseKeys<{ a_a?: Row }>, { aA?: CamelRow }>>(true);
  assertType<
    IsExact<ToCamelCaseKeys<Record<string, Row>>, Record<string, CamelRow>>
  >(true);
  assertType<
    IsExact<ToCamelCaseKeys<readonly [Row, "a_b"]>, readonly [CamelRow, "a_b"]>
  >(true);
  assertType<IsExact<ToCamelCaseKeys<unknown>, unknown>>(true);
  // deno-lint-ignore no-explicit-any
  assertType<IsExact<ToCamelCaseKeys<any>, any>>(true);

  type Route = { full_path: string; [key: string]: unknown };
  const route: Route = { full_path: "/" };
  const path: string = toCamelCaseKeys(route).fullPath;
  assertEquals(path, "/");
});

Deno.test("key case types: the results of other functions go in", () => {
  const ids: (number | undefined)[] = [
    toCamelCaseKeys(pick(row, ["user_id"])).userId,
    toCamelCaseKeys(omit(row, ["job_title"])).userId,
    toCamelCaseKeys(cloneDeep(row)).userId,
    toCamelCaseKeys(toMerged(row, { is_new: true })).userId,
    toCamelCaseKeys(groupBy([row], (r) => r.job_title)).cook?.[0].userId,
    toCamelCaseKeys(keyBy([row], (r) => r.user_id))[1]?.userId,
    toCamelCaseKeys(tryParse<Row>(JSON.stringify(row), null))?.userId,
    toSnakeCaseKeys(toCamelCaseKeys(row)).user_id,
  ];
  assertEquals(ids, Array(8).fill(1));
});

Deno.test("key case types: the functions serve as callbacks", async () => {
  const withContext = <T, R>(
    value: T,
    transform: (value: T, context: { path: string[] }) => R,
  ) => transform(value, { path: [] });
  const results = [
    [row].map(toCamelCaseKeys)[0],
    mapValues({ row }, toCamelCaseKeys).row,
    pipe(row, toCamelCaseKeys),
    await Promise.resolve(row).then(toCamelCaseKeys),
    withContext(row, toCamelCaseKeys),
    toCamelCaseKeys<Row>(row),
  ];
  assertType<IsExact<typeof results, CamelRow[]>>(true);
  assertEquals(results, Array(6).fill({ userId: 1, jobTitle: "cook" }));
});

Deno.test("key case types: splitDigits and literal keys to keep", () => {
  const data = { _id: 1, line1: { $ref: "a", sha256Sum: "b" } };
  const result = toSnakeCaseKeys(data, {
    splitDigits: false,
    keep: ["_id", "$ref", /^x-/],
  });
  assertType<
    IsExact<
      typeof result,
      { _id: number; line1: { $ref: string; sha256_sum: string } }
    >
  >(true);
  assertEquals(result, { _id: 1, line1: { $ref: "a", sha256_sum: "b" } });

  type Line<Options> = ToSnakeCaseKeys<{ line1: 1 }, Options>;
  type Either = { line1: 1 } | { line_1: 1 };
  assertType<IsExact<Line<{ splitDigits: boolean }>, Either>>(true);
  assertType<IsExact<Line<KeyCaseOptions>, Either>>(true);
  assertType<IsExact<Line<{ splitDigits: undefined }>, { line_1: 1 }>>(true);
  assertType<IsExact<Line<{ keep: string[] }>, { line_1: 1 }>>(true);
});

Deno.test("key case types: a key that spells a number stays", () => {
  type Numbers = { "1.5": 1; 2.5: 2; "-1": 3; "1e3": 4; "+.5": 5; 15: 6 };
  assertType<IsExact<ToSnakeCaseKeys<Numbers>, Numbers>>(true);
  assertType<IsExact<keyof ToSnakeCaseKeys<{ "0x1": 1 }>, "0_x_1">>(true);
});

Deno.test("tryParse takes a stated type with a fallback of null or undefined", () => {
  const orNull = tryParse<Row>("{", null);
  const orUndefined = tryParse<Row>("{", undefined);
  const orRow = tryParse<Row>("{", row);
  assertType<IsExact<typeof orNull, Row | null>>(true);
  assertType<IsExact<typeof orUndefined, Row | undefined>>(true);
  assertType<IsExact<typeof orRow, Row>>(true);
  const load = <T>(text: string): T | null => tryParse<T>(text, null);
  assertEquals([orNull, orUndefined, orRow, load("1")], [
    null,
    undefined,
    row,
    1,
  ]);
});
