import * as C from "es-toolkit/compat";
import _ from "lodash";
import T from "@scope/toolkit/compat";
import {
  choose,
  dictionary,
  identifiers,
  ids,
  int,
  overlapping,
  settings,
  times,
  twins,
  type User,
  userMap,
  users,
} from "../data.ts";
import { BOTH, LARGE, type Scenario, scenario, SMALL } from "../scenario.ts";

function equalMaps(size: number): [Map<string, User>, Map<string, User>] {
  const [first, second] = twins([...userMap(size)]);
  return [new Map(first), new Map(second)];
}

const add = (a: number, b: number, c: number) => a + b + c;
const curried = {
  ours: T.curry(add),
  lodash: _.curry(add),
  esToolkit: C.curry(add),
};

// The peers here are the libraries that take lodash's calls as they stand.
export const compat: Scenario[] = [
  scenario("chunk", [LARGE], ids, {
    "ours": (xs) => T.chunk(xs, 4),
    "lodash": (xs) => _.chunk(xs, 4),
    "es-toolkit/compat": (xs) => C.chunk(xs, 4),
  }),
  scenario("difference", BOTH, overlapping(ids), {
    "ours": ([a, b]) => T.difference(a, b),
    "lodash": ([a, b]) => _.difference(a, b),
    "es-toolkit/compat": ([a, b]) => C.difference(a, b),
  }),
  scenario("fill", [LARGE], ids, {
    "ours": (xs) => T.fill(xs, 7),
    "lodash": (xs) => _.fill(xs, 7),
    "es-toolkit/compat": (xs) => C.fill(xs, 7),
  }),
  scenario("filter, function", [LARGE], users, {
    "ours": (xs) => T.filter(xs, (u: User) => u.age > 40),
    "lodash": (xs) => _.filter(xs, (u: User) => u.age > 40),
    "es-toolkit/compat": (xs) => C.filter(xs, (u: User) => u.age > 40),
  }),
  scenario("filter, object", BOTH, users, {
    "ours": (xs) => T.filter(xs, { role: "admin", active: true }),
    "lodash": (xs) => _.filter(xs, { role: "admin", active: true }),
    "es-toolkit/compat": (xs) => C.filter(xs, { role: "admin", active: true }),
  }),
  scenario("find, object", BOTH, users, {
    "ours": (xs) => T.find(xs, { id: xs[xs.length / 2].id }),
    "lodash": (xs) => _.find(xs, { id: xs[xs.length / 2].id }),
    "es-toolkit/compat": (xs) => C.find(xs, { id: xs[xs.length / 2].id }),
  }),
  scenario(
    "flattenDeep",
    [LARGE],
    (n) => times(n, () => [int(9), [int(9), ids(2)]]),
    {
      "ours": (xs) => T.flattenDeep(xs),
      "lodash": (xs) => _.flattenDeep(xs),
      "es-toolkit/compat": (xs) => C.flattenDeep(xs),
    },
  ),
  scenario("groupBy, key", BOTH, users, {
    "ours": (xs) => T.groupBy(xs, "role"),
    "lodash": (xs) => _.groupBy(xs, "role"),
    "es-toolkit/compat": (xs) => C.groupBy(xs, "role"),
  }),
  scenario("keyBy, key", [LARGE], users, {
    "ours": (xs) => T.keyBy(xs, "id"),
    "lodash": (xs) => _.keyBy(xs, "id"),
    "es-toolkit/compat": (xs) => C.keyBy(xs, "id"),
  }),
  scenario("map, function", BOTH, users, {
    "ours": (xs) => T.map(xs, (u: User) => u.age + 1),
    "lodash": (xs) => _.map(xs, (u: User) => u.age + 1),
    "es-toolkit/compat": (xs) => C.map(xs, (u: User) => u.age + 1),
  }),
  scenario("map, path", BOTH, users, {
    "ours": (xs) => T.map(xs, "address.city"),
    "lodash": (xs) => _.map(xs, "address.city"),
    "es-toolkit/compat": (xs) => C.map(xs, "address.city"),
  }),
  scenario("orderBy, two keys", BOTH, users, {
    "ours": (xs) => T.orderBy(xs, ["role", "age"], ["asc", "desc"]),
    "lodash": (xs) => _.orderBy(xs, ["role", "age"], ["asc", "desc"]),
    "es-toolkit/compat": (xs) =>
      C.orderBy(xs, ["role", "age"], ["asc", "desc"]),
  }),
  scenario("reduce, object", [SMALL], dictionary, {
    "ours": (o) => T.reduce(o, (sum: number, n: number) => sum + n, 0),
    "lodash": (o) => _.reduce(o, (sum: number, n: number) => sum + n, 0),
    "es-toolkit/compat": (o) =>
      C.reduce(o, (sum: number, n: number) => sum + n, 0),
  }),
  scenario("some", BOTH, users, {
    "ours": (xs) => T.some(xs, (u: User) => u.age > 99),
    "lodash": (xs) => _.some(xs, (u: User) => u.age > 99),
    "es-toolkit/compat": (xs) => C.some(xs, (u: User) => u.age > 99),
  }),
  scenario("sortBy, key", BOTH, users, {
    "ours": (xs) => T.sortBy(xs, "score"),
    "lodash": (xs) => _.sortBy(xs, "score"),
    "es-toolkit/compat": (xs) => C.sortBy(xs, "score"),
  }),
  scenario("uniq", BOTH, ids, {
    "ours": (xs) => T.uniq(xs),
    "lodash": (xs) => _.uniq(xs),
    "es-toolkit/compat": (xs) => C.uniq(xs),
  }),
  scenario("uniqBy, key", BOTH, users, {
    "ours": (xs) => T.uniqBy(xs, "id"),
    "lodash": (xs) => _.uniqBy(xs, "id"),
    "es-toolkit/compat": (xs) => C.uniqBy(xs, "id"),
  }),
  scenario("assign", [SMALL], (n) => [dictionary(n), dictionary(n)], {
    "ours": ([a, b]) => T.assign({}, a, b),
    "lodash": ([a, b]) => _.assign({}, a, b),
    "es-toolkit/compat": ([a, b]) => C.assign({}, a, b),
  }),
  scenario("cloneDeep", BOTH, users, {
    "ours": (xs) => T.cloneDeep(xs),
    "lodash": (xs) => _.cloneDeep(xs),
    "es-toolkit/compat": (xs) => C.cloneDeep(xs),
  }),
  scenario("get", [SMALL], users, {
    "ours": (xs) => xs.map((u) => T.get(u, "address.geo.lat")),
    "lodash": (xs) => xs.map((u) => _.get(u, "address.geo.lat")),
    "es-toolkit/compat": (xs) => xs.map((u) => C.get(u, "address.geo.lat")),
  }),
  scenario(
    "isEmpty",
    [SMALL],
    (n) => times(n, () => choose([{}, [], "", dictionary(4), [1], null])),
    {
      "ours": (xs) => xs.map((x) => T.isEmpty(x)),
      "lodash": (xs) => xs.map((x) => _.isEmpty(x)),
      "es-toolkit/compat": (xs) => xs.map((x) => C.isEmpty(x)),
    },
  ),
  scenario("isEqual", BOTH, (n) => twins(users(n)), {
    "ours": ([a, b]) => T.isEqual(a, b),
    "lodash": ([a, b]) => _.isEqual(a, b),
    "es-toolkit/compat": ([a, b]) => C.isEqual(a, b),
  }),
  scenario("isEqual, Maps", [SMALL], equalMaps, {
    "ours": ([a, b]) => T.isEqual(a, b),
    "lodash": ([a, b]) => _.isEqual(a, b),
    "es-toolkit/compat": ([a, b]) => C.isEqual(a, b),
  }),
  scenario("mapValues", BOTH, dictionary, {
    "ours": (o) => T.mapValues(o, (n: number) => n * 2),
    "lodash": (o) => _.mapValues(o, (n: number) => n * 2),
    "es-toolkit/compat": (o) => C.mapValues(o, (n: number) => n * 2),
  }),
  scenario("merge", BOTH, (n) => [settings(n), settings(n)], {
    "ours": ([a, b]) => T.merge({}, a, b),
    "lodash": ([a, b]) => _.merge({}, a, b),
    "es-toolkit/compat": ([a, b]) => C.merge({}, a, b),
  }),
  scenario("omit", [SMALL], users, {
    "ours": (xs) => xs.map((u) => T.omit(u, ["address", "score"])),
    "lodash": (xs) => xs.map((u) => _.omit(u, ["address", "score"])),
    "es-toolkit/compat": (xs) => xs.map((u) => C.omit(u, ["address", "score"])),
  }),
  scenario("pick", [SMALL], users, {
    "ours": (xs) => xs.map((u) => T.pick(u, ["id", "name", "role"])),
    "lodash": (xs) => xs.map((u) => _.pick(u, ["id", "name", "role"])),
    "es-toolkit/compat": (xs) =>
      xs.map((u) => C.pick(u, ["id", "name", "role"])),
  }),
  scenario("set", [SMALL], users, {
    "ours": (xs) => xs.map((u) => T.set({}, "profile.names[0]", u.name)),
    "lodash": (xs) => xs.map((u) => _.set({}, "profile.names[0]", u.name)),
    "es-toolkit/compat": (xs) =>
      xs.map((u) => C.set({}, "profile.names[0]", u.name)),
  }),
  scenario("camelCase", [SMALL], identifiers, {
    "ours": (xs) => xs.map((s) => T.camelCase(s)),
    "lodash": (xs) => xs.map((s) => _.camelCase(s)),
    "es-toolkit/compat": (xs) => xs.map((s) => C.camelCase(s)),
  }),
  scenario("kebabCase", [SMALL], identifiers, {
    "ours": (xs) => xs.map((s) => T.kebabCase(s)),
    "lodash": (xs) => xs.map((s) => _.kebabCase(s)),
    "es-toolkit/compat": (xs) => xs.map((s) => C.kebabCase(s)),
  }),
  scenario("curry", [SMALL], ids, {
    "ours": (xs) => xs.map((id) => curried.ours(id)(1)(2)),
    "lodash": (xs) => xs.map((id) => curried.lodash(id)(1)(2)),
    "es-toolkit/compat": (xs) => xs.map((id) => curried.esToolkit(id)(1)(2)),
  }),
  scenario("sumBy, key", [LARGE], users, {
    "ours": (xs) => T.sumBy(xs, "age"),
    "lodash": (xs) => _.sumBy(xs, "age"),
    "es-toolkit/compat": (xs) => C.sumBy(xs, "age"),
  }),
  scenario("chain", BOTH, users, {
    "ours": (xs) =>
      T(xs).filter("active").groupBy("role").mapValues("length").value(),
    "lodash": (xs) =>
      _(xs).filter("active").groupBy("role").mapValues("length").value(),
  }),
  scenario("chain, early stop", [LARGE], users, {
    "ours": (xs) =>
      T(xs).filter((u: User) => u.active).map((u: User) => u.name).take(20)
        .value(),
    "lodash": (xs) =>
      _(xs).filter((u: User) => u.active).map((u: User) => u.name).take(20)
        .value(),
  }),
].flat();
