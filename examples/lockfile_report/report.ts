import {
  countBy,
  formatNumber,
  formatPercent,
  groupBy,
  mapValues,
  max,
  orderBy,
  partition,
  sortByLocale,
  uniq,
} from "@scope/toolkit";
import type { LockedPackage } from "./read_lockfile.ts";

const TOP = 8;

function table(title: string, rows: string[][]): string {
  const width = max(rows.map(([label]) => label.length)) ?? 0;
  const lines = rows.map(([label, text]) =>
    `  ${label.padEnd(width)}  ${text}`
  );
  return [title, ...lines.length ? lines : ["  none"]].join("\n");
}

/** Counts, the largest first and ties by name. */
function ranked(counts: Partial<Record<string, number>>): [string, number][] {
  const entries = Object.entries(counts) as [string, number][];
  return orderBy(entries, [([, count]) => count, ([name]) => name], [
    "desc",
    "asc",
  ]);
}

/** The report's text. */
export function report(packages: LockedPackage[]): string {
  const [development, production] = partition(packages, (item) => item.dev);
  const licences = ranked(countBy(packages, (item) => item.license));
  const needed = ranked(
    countBy(packages.flatMap((item) => item.dependencies), (name) => name),
  );
  const versions = mapValues(
    groupBy(packages, (item) => item.name),
    (copies) =>
      sortByLocale(uniq(copies.map((item) => item.version)), undefined, {
        locale: "en",
        numeric: true,
      }),
  );
  const repeated = Object.entries(versions).filter(([, list]) =>
    list.length > 1
  );

  return [
    `${
      formatNumber(packages.length)
    } packages: ${production.length} for production, ${development.length} for development`,
    table(
      "Licences",
      licences.map((
        [name, count],
      ) => [name, `${count} (${formatPercent(count, packages.length, 1)})`]),
    ),
    table(
      "Most depended on",
      needed.slice(0, TOP).map(([name, count]) => [name, `by ${count}`]),
    ),
    table(
      "Locked at several versions",
      sortByLocale(repeated, ([name]) => name, { locale: "en" }).map((
        [name, list],
      ) => [name, list.join(", ")]),
    ),
  ].join("\n\n");
}
