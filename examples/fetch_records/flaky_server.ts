import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** What the server has seen, by its own count. */
export interface ServerCounts {
  requests: number;
  /** The most requests that were open at one time. */
  mostAtOnce: number;
  serverErrors: number;
  tooManyRequests: number;
  stalls: number;
}

export interface FlakyServer {
  origin: string;
  counts: ServerCounts;
  close(): Promise<void>;
}

/** How long an answer takes, so that requests overlap. */
const LATENCY = 8;

/** The same requests fail on every run, and no record fails for ever. */
function faultFor(id: number, earlierTries: number): number | "stall" | null {
  if (earlierTries === 0 && id % 50 === 0) return "stall";
  if (earlierTries === 0 && id % 13 === 0) return 429;
  if (earlierTries === 0 && id % 11 === 0) return 500;
  if (earlierTries < 2 && id % 29 === 0) return 503;
  return null;
}

/** Serves `/records/1` to `/records/<total>` on a free loopback port. */
export async function startFlakyServer(total: number): Promise<FlakyServer> {
  const counts: ServerCounts = {
    requests: 0,
    mostAtOnce: 0,
    serverErrors: 0,
    tooManyRequests: 0,
    stalls: 0,
  };
  const tries = new Map<number, number>();
  const open = new Set<object>();

  const server = createServer((request, response) => {
    counts.requests++;
    const id = Number(/^\/records\/(\d+)$/.exec(request.url ?? "")?.[1]);
    if (Number.isNaN(id) || id < 1 || id > total) {
      response.writeHead(404).end();
      return;
    }

    open.add(response);
    counts.mostAtOnce = Math.max(counts.mostAtOnce, open.size);
    response.on("close", () => open.delete(response));
    const earlierTries = tries.get(id) ?? 0;
    tries.set(id, earlierTries + 1);

    const fault = faultFor(id, earlierTries);
    // A stalled request stays open until the client gives up on it.
    if (fault === "stall") {
      counts.stalls++;
      return;
    }
    if (fault === 429) counts.tooManyRequests++;
    else if (fault) counts.serverErrors++;
    if (fault === 429 && id % 10 === 0) response.setHeader("retry-after", "1");

    const timer = setTimeout(() => {
      open.delete(response);
      response.writeHead(fault ?? 200, { "content-type": "application/json" });
      response.end(JSON.stringify(fault ? {} : { id, name: `Record ${id}` }));
    }, LATENCY);
    response.on("close", () => clearTimeout(timer));
  });

  await new Promise<void>((resolve, reject) => {
    server.once("error", reject).listen(0, "127.0.0.1", resolve);
  });
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    counts,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
