import {
  backoff,
  mapAsync,
  rateLimit,
  retry,
  withTimeout,
} from "@scope/toolkit/async";

/** The most requests that are open at once. */
export const CONCURRENCY = 8;

export interface DataRecord {
  id: number;
  name: string;
}

export interface FetchOptions {
  signal: AbortSignal;
  onProgress: (done: number) => void;
}

export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, url: string) {
    super(`${url} answered ${status}`);
    this.status = status;
  }
}

async function getRecord(url: string, signal: AbortSignal) {
  const response = await fetch(url, { signal });
  // Reading the body, even of an error, frees the connection.
  const body = await response.text();
  if (!response.ok) throw new HttpError(response.status, url);
  return JSON.parse(body) as DataRecord;
}

/** Timeouts, network errors, 429 and 5xx may pass. A 404 will not. */
function mayPass(error: unknown): boolean {
  return !(error instanceof HttpError) || error.status === 429 ||
    error.status >= 500;
}

/** Fetches each record once, and gives them in the order of `ids`. */
export function fetchRecords(
  origin: string,
  ids: readonly number[],
  { signal, onProgress }: FetchOptions,
): Promise<DataRecord[]> {
  // Retries go through the rate limit too. The timeout is inside it, so that
  // the wait for a turn does not count against an attempt.
  const attempt = rateLimit(
    (url: string, signal: AbortSignal) =>
      withTimeout((signal) => getRecord(url, signal), 400, { signal }),
    { maxCalls: 25, perInterval: 100, signal },
  );

  return mapAsync(
    ids,
    (id, _index, signal) =>
      retry(() => attempt(`${origin}/records/${id}`, signal), {
        retries: 6,
        delay: backoff({ initial: 40, max: 500 }),
        shouldRetry: mayPass,
        signal,
      }),
    { concurrency: CONCURRENCY, signal, onProgress },
  );
}
