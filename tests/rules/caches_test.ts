// A slice keeps the whole of its string alive, so a cache must not hold one.

import { assert } from "@std/assert";
import process from "node:process";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as t from "@scope/toolkit";
import * as compat from "@scope/toolkit/compat";

const MEGABYTE = 1e6;
const TEXTS = 100;

function heapInUse(): number {
  const { Bun } = globalThis as { Bun?: { gc(now: boolean): number } };
  if (Bun) return Bun.gc(true);
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return process.memoryUsage().heapUsed;
}

/** The same text, as a slice of a megabyte. */
function sliced(text: string): string {
  return [text, " ".repeat(MEGABYTE)].join("").slice(0, text.length);
}

const USES: Record<string, (id: number) => unknown> = {
  interpolate: (id) =>
    t.interpolate(`{customer.billingAddress${id}}${" ".repeat(MEGABYTE)}`, {}),
  get: (id) => t.get({}, sliced(`customer.shippingAddress${id}`)),
  "get of a long path": (id) => t.get({}, `${id}.${"a".repeat(MEGABYTE / 3)}`),
  "compat's get": (id) => compat.get({}, sliced(`customer.homeAddress${id}`)),
  formatDate: (id) => t.formatDate(0, sliced(`'a long pattern' ${id}`)),
  formatNumber: (id) =>
    t.formatNumber(1, { locale: sliced(`en-x-private-${id}`) }),
  toFloat: (id) => t.toFloat("1", 0, { locale: sliced(`en-x-private-${id}`) }),
};

for (const [name, use] of Object.entries(USES)) {
  Deno.test(`${name} does not keep large text alive`, () => {
    const before = heapInUse();
    for (let id = 0; id < TEXTS; id++) use(id);
    const kept = (heapInUse() - before) / MEGABYTE;
    assert(kept < TEXTS / 5, `${kept} MB stayed`);
  });
}
