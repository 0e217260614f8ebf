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

export const users = (count: number): User[] =>
  parsed(times(count, () => ({
    id: int(count),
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
  })));

export const integers = (count: number): number[] =>
  times(count, () => int(count));
/** Whole numbers that are far apart, with as many repeats as {@link integers}. */
export const timestamps = (count: number): number[] =>
  integers(count).map((n) => 1_700_000_000 + n * 7919);
export const decimals = (count: number): number[] =>
  times(count, () => int(1_000_000) / 100);
export const names = (count: number): string[] =>
  parsed(times(count, () => `user-${int(count)}`));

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

/** A value and an equal copy of it. */
export const twins = <T>(value: T): [T, T] => [value, parsed(value)];
