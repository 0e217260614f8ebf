// The types of every array function, on the kinds of input that programs have.
// The compiler does the checking, and running the calls shows that they are sound.

// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as a from "@scope/toolkit/array";
import type {
  ItemSelector,
  NonEmptyArray,
  SelectedValue,
  SortCriterion,
  TreeNode,
} from "@scope/toolkit/array";
import { identity, pipe } from "@scope/toolkit/function";
import { meanBy, modeBy, sumBy } from "@scope/toolkit/math";
import { mapValues } from "@scope/toolkit/object";

type Role = "admin" | "guest";

/** An interface, with optional keys. */
interface Row {
  id: string;
  at: { n: number; city?: string };
  role?: Role;
}

type Shape = Pick<Row, "id" | "at"> & ({ radius: number } | { side: number });

interface Bag {
  id: string;
  at: { n: number };
  [key: string]: unknown;
}

/** What functions give for items of type `I`. `None` is what an empty list adds. */
interface Results<I, None = undefined> {
  boolean: boolean;
  counts: Record<string, number>;
  groups: Record<string, NonEmptyArray<I>>;
  item: I | None;
  list: I[];
  lists: I[][];
  nothing: void;
  number: number;
  pairs: [I, I][];
  record: Record<string, I>;
  tree: TreeNode<I>[];
}

type Exactly<Actual, Expected> =
  & Actual
  & (IsExact<Actual, Expected> extends true ? unknown : never);

const ROW = { id: "a", at: { n: 1 }, radius: 1 };

/** Calls each function on each kind of list, and lists what was checked. */
function table<T extends Row>(generic: readonly T[]): unknown[][] {
  const row: Row[] = [ROW];
  const union: Shape[] = [ROW];
  const bag: Bag[] = [ROW];
  const tuple: readonly [Row] = [ROW];
  const any: any[] = [ROW];
  const checked: unknown[][] = [];

  function gives<
    Kind extends keyof Results<Row>,
    A,
    B,
    C,
    D,
    E,
    F extends Results<T>[Kind],
  >(
    _kind: Kind,
    ...results: [
      Exactly<A, Results<Row>[Kind]>,
      Exactly<B, Results<Shape>[Kind]>,
      Exactly<C, Results<Bag>[Kind]>,
      Exactly<D, Results<Row, never>[Kind]>,
      Exactly<E, Results<any>[Kind]>,
      F,
    ]
  ): void {
    checked.push(results);
  }

  gives(
    "list",
    a.at(row, [0]),
    a.at(union, [0]),
    a.at(bag, [0]),
    a.at(tuple, [0]),
    a.at(any, [0]),
    a.at(generic, [0]),
  );
  gives(
    "list",
    a.castArray(row),
    a.castArray(union),
    a.castArray(bag),
    a.castArray(tuple),
    a.castArray(any),
    a.castArray(generic),
  );
  gives(
    "list",
    a.compact(row),
    a.compact(union),
    a.compact(bag),
    a.compact(tuple),
    a.compact(any),
    a.compact(generic),
  );
  gives(
    "list",
    a.difference(row, row),
    a.difference(union, union),
    a.difference(bag, bag),
    a.difference(tuple, tuple),
    a.difference(any, any),
    a.difference(generic, generic),
  );
  gives(
    "list",
    a.differenceBy(row, row, "id"),
    a.differenceBy(union, union, "id"),
    a.differenceBy(bag, bag, "id"),
    a.differenceBy(tuple, tuple, "id"),
    a.differenceBy(any, any, "id"),
    a.differenceBy(generic, generic, "id"),
  );
  gives(
    "list",
    a.differenceWith(row, row, Object.is),
    a.differenceWith(union, union, Object.is),
    a.differenceWith(bag, bag, Object.is),
    a.differenceWith(tuple, tuple, Object.is),
    a.differenceWith(any, any, Object.is),
    a.differenceWith(generic, generic, Object.is),
  );
  gives(
    "list",
    a.drop(row, 1),
    a.drop(union, 1),
    a.drop(bag, 1),
    a.drop(tuple, 1),
    a.drop(any, 1),
    a.drop(generic, 1),
  );
  gives(
    "list",
    a.dropRight(row, 1),
    a.dropRight(union, 1),
    a.dropRight(bag, 1),
    a.dropRight(tuple, 1),
    a.dropRight(any, 1),
    a.dropRight(generic, 1),
  );
  gives(
    "list",
    a.dropRightWhile(row, (x) => x.id),
    a.dropRightWhile(union, (x) => x.id),
    a.dropRightWhile(bag, (x) => x.id),
    a.dropRightWhile(tuple, (x) => x.id),
    a.dropRightWhile(any, (x) => x.id),
    a.dropRightWhile(generic, (x) => x.id),
  );
  gives(
    "list",
    a.dropWhile(row, (x) => x.id),
    a.dropWhile(union, (x) => x.id),
    a.dropWhile(bag, (x) => x.id),
    a.dropWhile(tuple, (x) => x.id),
    a.dropWhile(any, (x) => x.id),
    a.dropWhile(generic, (x) => x.id),
  );
  gives(
    "list",
    a.fill([...row], row[0]),
    a.fill([...union], union[0]),
    a.fill([...bag], bag[0]),
    a.fill([...tuple], tuple[0]),
    a.fill([...any], any[0]),
    a.fill([...generic], generic[0]),
  );
  gives(
    "list",
    a.flatMap(row, (x) => [x]),
    a.flatMap(union, (x) => [x]),
    a.flatMap(bag, (x) => [x]),
    a.flatMap(tuple, (x) => [x]),
    a.flatMap(any, (x) => [x]),
    a.flatMap(generic, (x) => [x]),
  );
  gives(
    "list",
    a.flatMapDeep(row, (x) => [[x]]),
    a.flatMapDeep(union, (x) => [[x]]),
    a.flatMapDeep(bag, (x) => [[x]]),
    a.flatMapDeep(tuple, (x) => [[x]]),
    a.flatMapDeep(any, (x) => [[x]]),
    // A `T` may itself be an array, so all that is known is its constraint.
    a.flatMapDeep(generic, (x) => [[x]]) satisfies Row[] as T[],
  );
  gives(
    "list",
    a.flatten([row]),
    a.flatten([union]),
    a.flatten([bag]),
    a.flatten([tuple]),
    a.flatten([any]),
    a.flatten([generic]),
  );
  gives(
    "list",
    a.flattenDeep([[row]]),
    a.flattenDeep([[union]]),
    a.flattenDeep([[bag]]),
    a.flattenDeep([[tuple]]),
    a.flattenDeep([[any]]),
    a.flattenDeep([[generic]]) satisfies Row[] as T[],
  );
  gives(
    "list",
    a.flattenTree(row),
    a.flattenTree(union),
    a.flattenTree(bag),
    a.flattenTree(tuple),
    a.flattenTree(any),
    a.flattenTree(generic),
  );
  gives(
    "list",
    a.initial(row.slice()),
    a.initial(union.slice()),
    a.initial(bag.slice()),
    a.initial(tuple.slice()),
    a.initial(any.slice()),
    a.initial(generic.slice()),
  );
  gives(
    "list",
    a.innerJoin(row, row, "id", "at.n", (_, x) => x),
    a.innerJoin(union, union, "id", "at.n", (_, x) => x),
    a.innerJoin(bag, bag, "id", "at.n", (_, x) => x),
    a.innerJoin(tuple, tuple, "id", "at.n", (_, x) => x),
    a.innerJoin(any, any, "id", "at.n", (_, x) => x),
    a.innerJoin(generic, generic, "id", "at.n", (_, x) => x),
  );
  gives(
    "list",
    a.intersection(row, row),
    a.intersection(union, union),
    a.intersection(bag, bag),
    a.intersection(tuple, tuple),
    a.intersection(any, any),
    a.intersection(generic, generic),
  );
  gives(
    "list",
    a.intersectionBy(row, row, "id"),
    a.intersectionBy(union, union, "id"),
    a.intersectionBy(bag, bag, "id"),
    a.intersectionBy(tuple, tuple, "id"),
    a.intersectionBy(any, any, "id"),
    a.intersectionBy(generic, generic, "id"),
  );
  gives(
    "list",
    a.intersectionWith(row, row, Object.is),
    a.intersectionWith(union, union, Object.is),
    a.intersectionWith(bag, bag, Object.is),
    a.intersectionWith(tuple, tuple, Object.is),
    a.intersectionWith(any, any, Object.is),
    a.intersectionWith(generic, generic, Object.is),
  );
  gives(
    "list",
    a.leftJoin(row, row, "id", "at.n", (x) => x),
    a.leftJoin(union, union, "id", "at.n", (x) => x),
    a.leftJoin(bag, bag, "id", "at.n", (x) => x),
    a.leftJoin(tuple, tuple, "id", "at.n", (x) => x),
    a.leftJoin(any, any, "id", "at.n", (x) => x),
    a.leftJoin(generic, generic, "id", "at.n", (x) => x),
  );
  gives(
    "list",
    a.orderBy(row, ["at.n", "id"], "desc"),
    a.orderBy(union, ["at.n", "id"], "desc"),
    a.orderBy(bag, ["at.n", "id"], "desc"),
    a.orderBy(tuple, ["at.n", "id"], "desc"),
    a.orderBy(any, ["at.n", "id"], "desc"),
    a.orderBy(generic, ["at.n", "id"], "desc"),
  );
  gives(
    "list",
    a.partition(row, (x) => x.id)[1],
    a.partition(union, (x) => x.id)[1],
    a.partition(bag, (x) => x.id)[1],
    a.partition(tuple, (x) => x.id)[1],
    a.partition(any, (x) => x.id)[1],
    a.partition(generic, (x) => x.id)[1],
  );
  gives(
    "list",
    a.pull([...row], row),
    a.pull([...union], union),
    a.pull([...bag], bag),
    a.pull([...tuple], tuple),
    a.pull([...any], any),
    a.pull([...generic], generic),
  );
  gives(
    "list",
    a.pullAt([...row], [0]),
    a.pullAt([...union], [0]),
    a.pullAt([...bag], [0]),
    a.pullAt([...tuple], [0]),
    a.pullAt([...any], [0]),
    a.pullAt([...generic], [0]),
  );
  gives(
    "list",
    a.remove([...row], (x) => x.id),
    a.remove([...union], (x) => x.id),
    a.remove([...bag], (x) => x.id),
    a.remove([...tuple], (x) => x.id),
    a.remove([...any], (x) => x.id),
    a.remove([...generic], (x) => x.id),
  );
  gives(
    "list",
    a.sampleSize(row, 1),
    a.sampleSize(union, 1),
    a.sampleSize(bag, 1),
    a.sampleSize(tuple, 1),
    a.sampleSize(any, 1),
    a.sampleSize(generic, 1),
  );
  gives(
    "list",
    a.shuffle(row),
    a.shuffle(union),
    a.shuffle(bag),
    a.shuffle(tuple),
    a.shuffle(any),
    a.shuffle(generic),
  );
  gives(
    "list",
    a.sortBy(row, "at.n"),
    a.sortBy(union, "at.n"),
    a.sortBy(bag, "at.n"),
    a.sortBy(tuple, "at.n"),
    a.sortBy(any, "at.n"),
    a.sortBy(generic, "at.n"),
  );
  gives(
    "list",
    a.sortByLocale(row, "id"),
    a.sortByLocale(union, "id"),
    a.sortByLocale(bag, "id"),
    a.sortByLocale(tuple, "id"),
    a.sortByLocale(any, "id"),
    a.sortByLocale(generic, "id"),
  );
  gives(
    "list",
    a.sortByOrder(row, [], "at.n"),
    a.sortByOrder(union, [], "at.n"),
    a.sortByOrder(bag, [], "at.n"),
    a.sortByOrder(tuple, [], "at.n"),
    a.sortByOrder(any, [], "at.n"),
    a.sortByOrder(generic, [], "at.n"),
  );
  gives(
    "list",
    a.tail(row.slice()),
    a.tail(union.slice()),
    a.tail(bag.slice()),
    a.tail(tuple.slice()),
    a.tail(any.slice()),
    a.tail(generic.slice()),
  );
  gives(
    "list",
    a.take(row, 1),
    a.take(union, 1),
    a.take(bag, 1),
    a.take(tuple, 1),
    a.take(any, 1),
    a.take(generic, 1),
  );
  gives(
    "list",
    a.takeFirstBy(row, 1, "at.n"),
    a.takeFirstBy(union, 1, "at.n"),
    a.takeFirstBy(bag, 1, "at.n"),
    a.takeFirstBy(tuple, 1, "at.n"),
    a.takeFirstBy(any, 1, "at.n"),
    a.takeFirstBy(generic, 1, "at.n"),
  );
  gives(
    "list",
    a.takeRight(row, 1),
    a.takeRight(union, 1),
    a.takeRight(bag, 1),
    a.takeRight(tuple, 1),
    a.takeRight(any, 1),
    a.takeRight(generic, 1),
  );
  gives(
    "list",
    a.takeRightWhile(row, (x) => x.id),
    a.takeRightWhile(union, (x) => x.id),
    a.takeRightWhile(bag, (x) => x.id),
    a.takeRightWhile(tuple, (x) => x.id),
    a.takeRightWhile(any, (x) => x.id),
    a.takeRightWhile(generic, (x) => x.id),
  );
  gives(
    "list",
    a.takeWhile(row, (x) => x.id),
    a.takeWhile(union, (x) => x.id),
    a.takeWhile(bag, (x) => x.id),
    a.takeWhile(tuple, (x) => x.id),
    a.takeWhile(any, (x) => x.id),
    a.takeWhile(generic, (x) => x.id),
  );
  gives(
    "list",
    a.toFilled(row, row[0]),
    a.toFilled(union, union[0]),
    a.toFilled(bag, bag[0]),
    a.toFilled(tuple, tuple[0]),
    a.toFilled(any, any[0]),
    a.toFilled(generic, generic[0]),
  );
  gives(
    "list",
    a.union(row, row),
    a.union(union, union),
    a.union(bag, bag),
    a.union(tuple, tuple),
    a.union(any, any),
    a.union(generic, generic),
  );
  gives(
    "list",
    a.unionBy(row, row, "id"),
    a.unionBy(union, union, "id"),
    a.unionBy(bag, bag, "id"),
    a.unionBy(tuple, tuple, "id"),
    a.unionBy(any, any, "id"),
    a.unionBy(generic, generic, "id"),
  );
  gives(
    "list",
    a.unionWith(row, row, Object.is),
    a.unionWith(union, union, Object.is),
    a.unionWith(bag, bag, Object.is),
    a.unionWith(tuple, tuple, Object.is),
    a.unionWith(any, any, Object.is),
    a.unionWith(generic, generic, Object.is),
  );
  gives(
    "list",
    a.uniq(row),
    a.uniq(union),
    a.uniq(bag),
    a.uniq(tuple),
    a.uniq(any),
    a.uniq(generic),
  );
  gives(
    "list",
    a.uniqBy(row, "at.n"),
    a.uniqBy(union, "at.n"),
    a.uniqBy(bag, "at.n"),
    a.uniqBy(tuple, "at.n"),
    a.uniqBy(any, "at.n"),
    a.uniqBy(generic, "at.n"),
  );
  gives(
    "list",
    a.uniqWith(row, Object.is),
    a.uniqWith(union, Object.is),
    a.uniqWith(bag, Object.is),
    a.uniqWith(tuple, Object.is),
    a.uniqWith(any, Object.is),
    a.uniqWith(generic, Object.is),
  );
  gives(
    "list",
    a.unzip(a.zip(row, row))[0],
    a.unzip(a.zip(union, union))[0],
    a.unzip(a.zip(bag, bag))[0],
    a.unzip(a.zip(tuple, tuple))[0],
    a.unzip(a.zip(any, any))[0],
    a.unzip(a.zip(generic, generic))[0],
  );
  gives(
    "list",
    a.unzipWith([row], (x) => x),
    a.unzipWith([union], (x) => x),
    a.unzipWith([bag], (x) => x),
    a.unzipWith([tuple], (x) => x),
    a.unzipWith([any], (x) => x),
    a.unzipWith([generic], (x) => x),
  );
  gives(
    "list",
    a.without(row, row[0]),
    a.without(union, union[0]),
    a.without(bag, bag[0]),
    a.without(tuple, tuple[0]),
    a.without(any, any[0]),
    a.without(generic, generic[0]),
  );
  gives(
    "list",
    a.xor(row, row),
    a.xor(union, union),
    a.xor(bag, bag),
    a.xor(tuple, tuple),
    a.xor(any, any),
    a.xor(generic, generic),
  );
  gives(
    "list",
    a.xorBy(row, row, "id"),
    a.xorBy(union, union, "id"),
    a.xorBy(bag, bag, "id"),
    a.xorBy(tuple, tuple, "id"),
    a.xorBy(any, any, "id"),
    a.xorBy(generic, generic, "id"),
  );
  gives(
    "list",
    a.xorWith(row, row, Object.is),
    a.xorWith(union, union, Object.is),
    a.xorWith(bag, bag, Object.is),
    a.xorWith(tuple, tuple, Object.is),
    a.xorWith(any, any, Object.is),
    a.xorWith(generic, generic, Object.is),
  );
  gives(
    "list",
    a.zipWith(row, row, (x) => x),
    a.zipWith(union, union, (x) => x),
    a.zipWith(bag, bag, (x) => x),
    a.zipWith(tuple, tuple, (x) => x),
    a.zipWith(any, any, (x) => x),
    a.zipWith(generic, generic, (x) => x),
  );

  gives(
    "lists",
    a.chunk(row, 1),
    a.chunk(union, 1),
    a.chunk(bag, 1),
    a.chunk(tuple, 1),
    a.chunk(any, 1),
    a.chunk(generic, 1),
  );
  gives(
    "lists",
    a.chunkBy(row, "id"),
    a.chunkBy(union, "id"),
    a.chunkBy(bag, "id"),
    a.chunkBy(tuple, "id"),
    a.chunkBy(any, "id"),
    a.chunkBy(generic, "id"),
  );
  gives(
    "lists",
    a.combinations(row, 1),
    a.combinations(union, 1),
    a.combinations(bag, 1),
    a.combinations(tuple, 1),
    a.combinations(any, 1),
    a.combinations(generic, 1),
  );
  gives(
    "lists",
    a.windowed(row, 1),
    a.windowed(union, 1),
    a.windowed(bag, 1),
    a.windowed(tuple, 1),
    a.windowed(any, 1),
    a.windowed(generic, 1),
  );

  gives(
    "pairs",
    a.cartesianProduct(row, row),
    a.cartesianProduct(union, union),
    a.cartesianProduct(bag, bag),
    a.cartesianProduct(tuple, tuple),
    a.cartesianProduct(any, any),
    a.cartesianProduct(generic, generic),
  );
  gives(
    "pairs",
    a.zip(row, row),
    a.zip(union, union),
    a.zip(bag, bag),
    a.zip(tuple, tuple),
    a.zip(any, any),
    a.zip(generic, generic),
  );

  gives(
    "item",
    a.head(row),
    a.head(union),
    a.head(bag),
    a.head(tuple),
    a.head(any),
    a.head(generic),
  );
  gives(
    "item",
    a.last(row),
    a.last(union),
    a.last(bag),
    a.last(tuple),
    a.last(any),
    a.last(generic),
  );
  gives(
    "item",
    a.maxBy(row, "at.n"),
    a.maxBy(union, "at.n"),
    a.maxBy(bag, "at.n"),
    a.maxBy(tuple, "at.n"),
    a.maxBy(any, "at.n"),
    a.maxBy(generic, "at.n"),
  );
  gives(
    "item",
    a.minBy(row, (x) => x.id),
    a.minBy(union, (x) => x.id),
    a.minBy(bag, (x) => x.id),
    a.minBy(tuple, (x) => x.id),
    a.minBy(any, (x) => x.id),
    a.minBy(generic, (x) => x.id),
  );
  gives(
    "item",
    a.sample(row),
    a.sample(union),
    a.sample(bag),
    a.sample(tuple),
    a.sample(any),
    a.sample(generic),
  );

  gives(
    "record",
    a.keyBy(row, "id"),
    a.keyBy(union, "id"),
    a.keyBy(bag, "id"),
    a.keyBy(tuple, "id"),
    a.keyBy(any, "id"),
    a.keyBy(generic, "id"),
  );
  gives(
    "record",
    a.toObject(row, "id", (x) => x),
    a.toObject(union, "id", (x) => x),
    a.toObject(bag, "id", (x) => x),
    a.toObject(tuple, "id", (x) => x),
    a.toObject(any, "id", (x) => x),
    a.toObject(generic, "id", (x) => x),
  );
  gives(
    "record",
    a.zipObject(row.map((x): string => x.id), row),
    a.zipObject(union.map((x): string => x.id), union),
    a.zipObject(bag.map((x): string => x.id), bag),
    a.zipObject(tuple.map((x): string => x.id), tuple),
    a.zipObject(any.map((x): string => x.id), any),
    a.zipObject(generic.map((x): string => x.id), generic),
  );

  gives(
    "groups",
    a.groupBy(row, "id"),
    a.groupBy(union, "id"),
    a.groupBy(bag, "id"),
    a.groupBy(tuple, "id"),
    a.groupBy(any, "id"),
    a.groupBy(generic, "id"),
  );

  gives(
    "counts",
    a.countBy(row, "id"),
    a.countBy(union, "id"),
    a.countBy(bag, "id"),
    a.countBy(tuple, "id"),
    a.countBy(any, "id"),
    a.countBy(generic, "id"),
  );

  gives(
    "number",
    a.rank(row)[0],
    a.rank(union)[0],
    a.rank(bag)[0],
    a.rank(tuple)[0],
    a.rank(any)[0],
    a.rank(generic)[0],
  );
  gives(
    "number",
    a.sortedIndex(row, row[0]),
    a.sortedIndex(union, union[0]),
    a.sortedIndex(bag, bag[0]),
    a.sortedIndex(tuple, tuple[0]),
    a.sortedIndex(any, any[0]),
    a.sortedIndex(generic, generic[0]),
  );
  gives(
    "number",
    a.sortedIndexBy(row, row[0], "at.n"),
    a.sortedIndexBy(union, union[0], "at.n"),
    a.sortedIndexBy(bag, bag[0], "at.n"),
    a.sortedIndexBy(tuple, tuple[0], "at.n"),
    a.sortedIndexBy(any, any[0], "at.n"),
    a.sortedIndexBy(generic, generic[0], "at.n"),
  );
  gives(
    "number",
    a.sortedLastIndex(row, row[0]),
    a.sortedLastIndex(union, union[0]),
    a.sortedLastIndex(bag, bag[0]),
    a.sortedLastIndex(tuple, tuple[0]),
    a.sortedLastIndex(any, any[0]),
    a.sortedLastIndex(generic, generic[0]),
  );
  gives(
    "number",
    a.sortedLastIndexBy(row, row[0], "id"),
    a.sortedLastIndexBy(union, union[0], "id"),
    a.sortedLastIndexBy(bag, bag[0], "id"),
    a.sortedLastIndexBy(tuple, tuple[0], "id"),
    a.sortedLastIndexBy(any, any[0], "id"),
    a.sortedLastIndexBy(generic, generic[0], "id"),
  );

  gives(
    "boolean",
    a.isSubset(row, row),
    a.isSubset(union, union),
    a.isSubset(bag, bag),
    a.isSubset(tuple, tuple),
    a.isSubset(any, any),
    a.isSubset(generic, generic),
  );
  gives(
    "boolean",
    a.isSubsetWith(row, row, (a, b) => a.id === b.id),
    a.isSubsetWith(union, union, (a, b) => a.id === b.id),
    a.isSubsetWith(bag, bag, (a, b) => a.id === b.id),
    a.isSubsetWith(tuple, tuple, (a, b) => a.id === b.id),
    a.isSubsetWith(any, any, (a, b) => a.id === b.id),
    a.isSubsetWith(generic, generic, (a, b) => a.id === b.id),
  );

  gives(
    "nothing",
    a.forEachRight(row, (x) => x.id),
    a.forEachRight(union, (x) => x.id),
    a.forEachRight(bag, (x) => x.id),
    a.forEachRight(tuple, (x) => x.id),
    a.forEachRight(any, (x) => x.id),
    a.forEachRight(generic, (x) => x.id),
  );

  gives(
    "tree",
    a.buildTree(row),
    a.buildTree(union),
    a.buildTree(bag),
    a.buildTree(tuple),
    a.buildTree(any),
    a.buildTree(generic),
  );

  return checked;
}

Deno.test("every array function keeps the type of each kind of item", () => {
  for (const results of table([ROW])) {
    assertEquals(results, results.map(() => results[0]));
  }
  const source = table.toString();
  assertEquals(
    Object.keys(a).filter((name) => !source.includes(`${name}(`)),
    [],
  );
});

interface User {
  id: number;
  name: { common: string };
  role: Role;
  tags: string[];
  isActive: boolean;
  boss?: { id: number };
  "size.kb": number;
}

const users: User[] = [{
  id: 1,
  name: { common: "Ada" },
  role: "admin",
  tags: ["x"],
  isActive: true,
  "size.kb": 2,
}];

Deno.test("a literal key or path types the result", () => {
  const results = [
    a.countBy(users, "role"),
    a.countBy(users, "isActive"),
    a.countBy(users, "size.kb"),
    a.countBy(users, "tags[0]"),
    a.keyBy(users, ["name", "common"]),
    a.toObject(users, "id", "name.common"),
    a.toObject(users, "role", "boss.id"),
  ] as const;
  assertType<
    IsExact<
      typeof results,
      readonly [
        Partial<Record<Role, number>>,
        Partial<Record<"true" | "false", number>>,
        Record<number, number>,
        Record<string, number>,
        Record<string, User>,
        Record<number, string>,
        Partial<Record<Role, number | undefined>>,
      ]
    >
  >(true);
  assertEquals(results[1], { true: 1 });
  assertEquals(results[5], { 1: "Ada" });
});

/** Never called, as some of these would throw. */
export function typos() {
  // @ts-expect-error: no such key
  a.buildTree(users, { id: "idd" });
  // @ts-expect-error: these options are keys, not paths
  a.buildTree(users, { parentId: "boss.id" });
  // @ts-expect-error: no such key
  a.chunkBy(users, "rol");
  // @ts-expect-error: a bare number
  a.chunkBy(users, 2);
  // @ts-expect-error: no such key
  a.flattenTree(users, { children: "kids" });
  // @ts-expect-error: no such path
  a.groupBy(users, "name.comon");
  // @ts-expect-error: an object is no key
  a.groupBy(users, "name");
  // @ts-expect-error: no such path
  a.innerJoin(users, users, "id", "boss.idd", () => 0);
  // @ts-expect-error: no such key
  a.leftJoin(users, users, "idd", "id", () => 0);
  // @ts-expect-error: objects have no order
  a.maxBy(users, "name");
  // @ts-expect-error: no such path
  a.orderBy(users, ["id", "name.comon"]);
  // @ts-expect-error: no such key
  a.sortByLocale(users, "nam");
  // @ts-expect-error: no such key
  a.sortByOrder(users, [], "rol");
  // @ts-expect-error: no such key
  a.takeFirstBy(users, 1, "idd");
  // @ts-expect-error: no such key
  a.toObject(users, "id", "nam");
  // @ts-expect-error: no such key
  a.uniqBy(users, "idd");
  // @ts-expect-error: no such key
  modeBy(users, "rol");
  // @ts-expect-error: not a number
  sumBy(users, "role");
  // @ts-expect-error: it may be missing
  meanBy(users, "boss.id");
}

/** Never called. Each of these may match, so it has to compile. */
export function openKeys<T, K extends keyof T, S extends string>(
  items: T[],
  key: K,
  text: S,
  selector: ItemSelector<T>,
  criterion: SortCriterion<T>,
  name: string,
  parsed: any,
) {
  a.leftJoin(items, items, key, selector, () => 0);
  a.leftJoin(items, users, "id", text, () => 0);
  a.leftJoin(users, users, name, `name.${name}`, () => 0);
  a.leftJoin<User, User, number>(users, users, "id", "boss.id", () => 0);
  a.sortBy(items, [criterion, key, text]);
  a.sortBy<User>(users, ["id", (user) => user.role]);
  a.sortByLocale(users, name);
  a.sortByLocale([] as unknown[], "name");
  a.sortByLocale([] as { meta: object }[], "meta.name");
  a.sortByOrder([] as (Shape | null)[], [], "radius");
  a.sortByOrder([] as Bag[], [], "anything.at.all");
  a.buildTree(users, { id: name, parentId: name });
  a.buildTree<User, "kids">(users, { children: "kids", parentId: "boss" });
  a.uniqBy(parsed, (user: User) => user.id)[0].role;
  a.sortBy(parsed, (user: User) => user.id)[0].role;
  a.sortBy(parsed, "id")[0].id;
  a.toObject(users, "boss.id", "id")[name] = 1;
  a.toObject([] as { age?: number }[], "age", () => 1) satisfies Record<
    number,
    number
  >;
  a.toObject(items, () => name, key) satisfies Record<
    string,
    SelectedValue<T, K>
  >;
  a.groupBy<User, Role>(users, (user) => user.role).admin;
}

Deno.test("generic wrappers return the types that a caller would write", () => {
  const byId = <T extends { id: number }>(rows: T[]): Record<number, T> =>
    a.toObject(rows, "id", (row) => row);
  const roles = <T extends User>(rows: T[]): Record<string, T["role"]> =>
    a.toObject(rows, "id", "role");
  const names = <T extends User>(rows: T[]): Record<string, string> =>
    a.toObject(rows, "id", "name.common");
  const group = <T, K extends string>(
    rows: T[],
    by: (row: T) => K,
  ): Partial<Record<K, T[]>> => a.groupBy(rows, by);
  const present = <T extends object>(rows: (T | undefined)[]): T[] =>
    a.compact(rows);
  const index = <T, K extends keyof T & string>(rows: T[], key: K) =>
    a.keyBy(rows, key);

  const byRole = index(users, "role");
  assertType<IsExact<typeof byRole, Partial<Record<Role, User>>>>(true);
  assertEquals(byRole.admin, byId(users)[1]);
  assertEquals([roles(users), names(users)], [{ 1: "admin" }, { 1: "Ada" }]);
  assertEquals(
    group(users, (user) => user.role).admin,
    present([undefined, ...users]),
  );
});

Deno.test("one function's result feeds the next", () => {
  const sizes = mapValues(a.groupBy(users, "role"), (group) => group.length);
  const firsts = Object.values(a.groupBy(users, "id")).map(a.head<User>);
  const top = a.maxBy(Object.entries(a.countBy(users, "name.common")), "1");
  const best = a.maxBy(a.groupBy(users, "id")[1], "size.kb");
  const tags = a.uniq(
    a.flatten(a.chunk(a.flatMap(users, (user) => user.tags), 2)),
  );
  const nodes = a.sortBy(a.flattenTree(a.buildTree(users)), "children.length");
  const pairs = a.sortBy(a.zip(users, tags), ["0.name.common", 1]);
  const ids = a.sortBy(new Map(users.map((user) => [user.id, user])).keys());
  const results = [sizes, firsts, top, best, tags, nodes, pairs, ids] as const;
  assertType<
    IsExact<
      typeof results,
      readonly [
        Partial<Record<Role, number>>,
        (User | undefined)[],
        [string, number] | undefined,
        User,
        string[],
        TreeNode<User>[],
        [User, string][],
        number[],
      ]
    >
  >(true);
  assertEquals([sizes, top, tags, ids], [{ admin: 1 }, ["Ada", 1], ["x"], [1]]);
});

Deno.test("the functions can be passed on, and given type arguments", () => {
  const byId = a.groupBy<User, number>;
  const groups: ReturnType<typeof byId> = byId(users, (user) => user.id);
  const roles = a.countBy(users.map((user) => user.role), identity);
  const sorted = pipe([2, 1, 2], a.uniq, a.sortBy);
  const results = [
    groups,
    roles,
    sorted,
    a.flattenDeep([[] as any[]]),
  ] as const;
  assertType<
    IsExact<
      typeof results,
      readonly [
        Record<number, NonEmptyArray<User>>,
        Partial<Record<Role, number>>,
        number[],
        any[],
      ]
    >
  >(true);
  assertEquals([roles, sorted], [{ admin: 1 }, [1, 2]]);
});
