// Seeded, realistic inputs for the benchmarks.

let state = 2463534242;

/** A whole number from 0 up to, and not including, `bound`. */
export function int(bound: number): number {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return Math.floor((state >>> 0) / 2 ** 32 * bound);
}

export const choose = <T>(items: readonly T[]): T => items[int(items.length)];
export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

/** Data as a program gets it from a file or a server: parsed from JSON. */
const parsed = <T>(value: T): T => JSON.parse(JSON.stringify(value));

const WORDS =
  "account billing city default email field group history invoice key label member name order price query region status total user"
    .split(" ");
const ACCENTED =
  "José Zoë Müller Kraków São Paulo François Ångström Smith Dvořák Reykjavík London"
    .split(" ");
const ROLES = ["admin", "editor", "viewer", "guest", "owner"];
const capital = (word: string) => word[0].toUpperCase() + word.slice(1);

export interface User {
  id: number;
  name: string;
  role: string;
  age: number;
  score: number;
  active: boolean;
  address: { city: string; zip: string; geo: { lat: number; lng: number } };
  tags: string[];
}

/** Draws `count` values from a pool of as many, so that about a third repeat. */
function withRepeats<T>(count: number, makePool: (count: number) => T[]): T[] {
  const pool = makePool(count);
  return times(count, () => choose(pool));
}

/** Row ids as a query returns them: large, far apart and in no order. */
const idPool = (count: number): number[] =>
  times(count, () => 100_000 + int(90_000_000));

const emailPool = (count: number): string[] =>
  times(count, () => `${choose(WORDS)}.${int(1e6)}@${choose(WORDS)}.example`);

export const users = (count: number): User[] =>
  parsed(
    ids(count).map((id) => ({
      id,
      name: `${choose(WORDS)} ${choose(WORDS)}${int(100)}`,
      role: choose(ROLES),
      age: 18 + int(60),
      score: int(100_000) / 100,
      active: int(3) > 0,
      address: {
        city: choose(WORDS),
        zip: `${10_000 + int(80_000)}`,
        geo: { lat: int(9000) / 100, lng: int(9000) / 100 },
      },
      tags: times(1 + int(3), () => choose(WORDS)),
    })),
  );

export const integers = (count: number): number[] =>
  times(count, () => int(count));
export const ids = (count: number): number[] => withRepeats(count, idPool);
export const decimals = (count: number): number[] =>
  times(count, () => int(1_000_000) / 100);
export const emails = (count: number): string[] =>
  parsed(withRepeats(count, emailPool));

/** Two lists of `count` values each, which have about half in common. */
export function overlapping<T>(
  make: (count: number) => T[],
): (count: number) => [T[], T[]] {
  return (count) => {
    const first = make(count);
    const second = make(count).map((value) => int(2) ? value : choose(first));
    return parsed([first, second]);
  };
}

/** An object with `count` keys and a number under each. */
export const dictionary = (count: number): Record<string, number> =>
  parsed(
    Object.fromEntries(
      times(count, (i) => [`${WORDS[i % WORDS.length]}${i}`, int(1000)]),
    ),
  );

/** Nested settings in `count` sections, of which two calls share about half. */
export const settings = (count: number): Record<string, object> =>
  parsed(Object.fromEntries(times(count, (i) => [
    `section${2 * i + int(2)}`,
    {
      enabled: int(2) > 0,
      limits: { [choose(WORDS)]: int(100), max: int(100) },
      label: choose(WORDS),
    },
  ])));

/** Identifiers in the four usual cases. */
export const identifiers = (count: number): string[] =>
  parsed(times(count, () => {
    const parts = times(2 + int(3), () => choose(WORDS));
    return choose([
      parts.join("_"),
      parts.join("-"),
      parts.join(" "),
      parts[0] + parts.slice(1).map(capital).join(""),
    ]);
  }));

/** Identifiers that take more rules to split. */
export const acronyms = (count: number): string[] =>
  parsed(times(count, () => {
    const [a, b] = times(2, () => choose(WORDS));
    return choose([
      `${a}URL`,
      `XML${capital(a)}`,
      `${a}_${b}_2`,
      `${a}_${b}`.toUpperCase(),
    ]);
  }));

/** Prose of `count` words, with some markup characters. */
export const prose = (count: number): string =>
  parsed(
    times(count, () =>
      int(8) ? choose(WORDS) : choose(["<b>", "&", '"so"', "it's", "</b>"]))
      .join(" "),
  );

/** Names and places, most of them with an accent or two. */
export const accented = (count: number): string[] =>
  parsed(times(count, () => `${choose(ACCENTED)} ${choose(ACCENTED)}`));

/** An indented block of `count` lines, as a template literal holds it. */
export const indented = (count: number): string => {
  const line = (i: number) => `    ${"  ".repeat(i && int(3))}${prose(6)}`;
  return parsed(`\n${times(count, line).join("\n")}\n  `);
};

/** A path of `count` keys, and data that has a value at its end. */
export function longPath(count: number): [object, string] {
  const keys = times(count, () => choose(WORDS));
  let data: object = {};
  for (const key of [...keys].reverse()) data = { [key]: data };
  return parsed([data, keys.join(".")]);
}

/** A Map of `count` records by their email address. */
export const userMap = (count: number): Map<string, User> => {
  const keys = emailPool(count);
  return new Map(users(count).map((user, i) => [keys[i], user]));
};

/** A value and an equal copy of it. */
export const twins = <T>(value: T): [T, T] => [value, parsed(value)];
