import {
  formatBytes,
  formatNumber,
  formatPercent,
  orderBy,
  sum,
  takeFirstBy,
} from "@scope/toolkit";
import type { Summary } from "./summarize.ts";

const MAX_FIELDS = 20;
const ENGLISH = { locale: "en" };

/** Lays a summary out as text, with the most common fields first. */
export function report({ records, bytes, gzipBytes, fields }: Summary): string {
  if (records === 0) return "No records";
  const rows = takeFirstBy(
    fields,
    MAX_FIELDS,
    ([, types]) => sum(types.values()),
    "desc",
  )
    .map(([name, types]) => ({
      name: quote(name),
      shares: orderBy(types, ([, count]) => count, "desc")
        .map(([type, count]) => `${type} ${formatPercent(count, records, 1)}`),
    }));
  const width = Math.max(...rows.map(({ name }) => name.length));
  const hidden = fields.size - rows.length;
  return [
    `Records: ${formatNumber(records, ENGLISH)}`,
    `Size: ${formatBytes(bytes, ENGLISH)} as compact JSON, ${
      formatBytes(gzipBytes, ENGLISH)
    } gzipped`,
    "Fields",
    ...rows.map(({ name, shares }) =>
      `  ${name.padEnd(width)}  ${shares.join(", ")}`
    ),
    ...hidden > 0 ? [`  and ${formatNumber(hidden, ENGLISH)} more`] : [],
  ].join("\n");
}

/** Keeps a name from the file from sending commands to the terminal. */
function quote(name: string): string {
  return JSON.stringify(name).replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (character) =>
      `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
