import { Buffer } from "node:buffer";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { getType, pipe } from "@scope/toolkit";
import { chunk, mapAsync, reduce } from "@scope/toolkit/iter";
import type { JsonRecord } from "./read_records.ts";

/** What is known of a file. It grows with the number of fields, not of records. */
export interface Summary {
  records: number;
  bytes: number;
  gzipBytes: number;
  /** For each field, how many records hold each type of value in it. */
  fields: Map<string, Map<string, number>>;
}

interface Batch {
  records: JsonRecord[];
  bytes: number;
  gzipBytes: number;
}

const BATCH_SIZE = 1000;

/** Sums up any number of records, with at most four batches in memory. */
export function summarize(
  records: AsyncIterable<JsonRecord>,
  signal?: AbortSignal,
): Promise<Summary> {
  const empty: Summary = {
    records: 0,
    bytes: 0,
    gzipBytes: 0,
    fields: new Map(),
  };
  return pipe(
    records,
    chunk(BATCH_SIZE),
    // Other threads compress these batches while this one parses the next.
    mapAsync(measure, { concurrency: 4, signal }),
    reduce(addBatch, empty),
  );
}

async function measure(records: JsonRecord[]): Promise<Batch> {
  const lines = records.map((record) => `${JSON.stringify(record)}\n`);
  const bytes = Buffer.from(lines.join(""));
  const compressed = await promisify(gzip)(bytes);
  return { records, bytes: bytes.length, gzipBytes: compressed.length };
}

function addBatch(summary: Summary, batch: Batch): Summary {
  summary.records += batch.records.length;
  summary.bytes += batch.bytes;
  summary.gzipBytes += batch.gzipBytes;
  for (const record of batch.records) {
    for (const [name, value] of Object.entries(record)) {
      const types = summary.fields.get(name) ?? new Map<string, number>();
      const type = getType(value);
      types.set(type, (types.get(type) ?? 0) + 1);
      summary.fields.set(name, types);
    }
  }
  return summary;
}
