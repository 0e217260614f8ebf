import { writeFile } from "node:fs/promises";
import { pipe } from "@scope/toolkit";
import { chunk, map } from "@scope/toolkit/iter";

const COUNTRIES = ["BR", "DE", "IN", "JP", "NG", "US"];
const LINES_PER_WRITE = 1000;

function* orders(count: number): Iterable<object> {
  for (let id = 1; id <= count; id++) {
    yield {
      id,
      country: id % 50 === 0 ? null : COUNTRIES[id % COUNTRIES.length],
      total: id * 7919 % 20_000 / 100,
      items: [`sku-${id * 31 % 977}`, `sku-${id * 17 % 499}`],
      coupon: id % 8 === 0 ? `SAVE${id % 30}` : undefined,
    };
  }
}

/** Writes `count` made-up orders, one to a line, without holding them all. */
export function writeSample(
  path: string,
  count: number,
  signal?: AbortSignal,
): Promise<void> {
  const text = pipe(
    orders(count),
    map((order) => `${JSON.stringify(order)}\n`),
    chunk(LINES_PER_WRITE),
    map((lines) => lines.join("")),
  );
  return writeFile(path, text, { signal });
}
