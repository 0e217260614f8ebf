import { onAbort } from "../_internal/on_abort.ts";
import { ignore } from "./_abortable.ts";
import { Cursor, END } from "./_cursor.ts";
import type { LazyController } from "./_task_signal.ts";
import { AbortError } from "./errors.ts";
import type { AsyncMapper, AsyncSource } from "./types.ts";

/** Hears how a run goes. If a method throws, the run fails. */
export interface RunObserver<T, R> {
  onValue(value: R, index: number, item: T): void;
  /** If present, a failed job is reported here and the run carries on. */
  onError?: ((error: unknown, index: number) => void) | undefined;
  onProgress?: ((done: number) => void) | undefined;
  /** Every job has ended. */
  onEnd(): void;
  /** A job or the source has failed, or the signal has aborted. */
  onFailure(error: unknown): void;
}

/** Calls a job, and gives its outcome as a promise, a throw included. */
export function startJob<T, R>(
  job: AsyncMapper<T, R>,
  item: T,
  index: number,
  signal?: AbortSignal,
): Promise<R> {
  try {
    return Promise.resolve(job(item, index, signal!));
  } catch (error) {
    return Promise.reject(error);
  }
}

/** Runs a job for each item of a source, a bounded number at a time. */
export class Runner<T, R> {
  /** How many jobs may start in all. Raise it, then call {@link fill}. */
  allowance = Infinity;
  /** Settles when a source that was left early has cleaned up. */
  closing: Promise<void> | undefined;
  #started = 0;
  #ended = 0;
  #isOver = false;
  #unsubscribe: (() => void) | undefined;
  #signal: AbortSignal | undefined;
  readonly #cursor: Cursor<T>;
  readonly #job: AsyncMapper<T, R>;
  readonly #concurrency: number;
  readonly #controller: LazyController | undefined;
  readonly #observer: RunObserver<T, R>;

  /** `controller` owns the jobs' signal. Jobs that read none need none. */
  constructor(
    source: AsyncSource<T>,
    job: AsyncMapper<T, R>,
    concurrency: number,
    controller: LazyController | undefined,
    observer: RunObserver<T, R>,
  ) {
    this.#cursor = new Cursor(source);
    this.#job = job;
    this.#concurrency = concurrency;
    this.#controller = controller;
    this.#observer = observer;
  }

  start(signal: AbortSignal | undefined): void {
    if (signal) {
      const abort = () => this.#fail(signal.reason, signal.reason);
      if (signal.aborted) return abort();
      this.#signal = signal;
      this.#unsubscribe = onAbort(signal, abort);
    }
    this.fill();
  }

  /** Starts as many jobs as may run now. */
  fill(): void {
    const cursor = this.#cursor;
    try {
      while (
        !cursor.isDone && !cursor.isReading && !this.#signal?.aborted &&
        this.#started - this.#ended < this.#concurrency &&
        this.#started < this.allowance
      ) {
        if (cursor.isAsync) this.#readAsync();
        else this.#launch(cursor.next());
      }
    } catch (error) {
      this.#fail(error);
    }
    if (cursor.isDone && this.#started === this.#ended && !this.#isOver) {
      this.#isOver = true;
      this.#unsubscribe?.();
      this.#observer.onEnd();
    }
  }

  /** Starts nothing more, aborts the jobs' signal and closes the source. */
  stop(reason: unknown): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#unsubscribe?.();
    // A generator closes only after its pending read, which may never end.
    const mayHang = this.#cursor.isReading;
    this.#controller?.abort(reason);
    const closing = this.#cursor.close();
    closing.catch(ignore);
    if (!mayHang) this.closing = closing;
  }

  #fail(error: unknown, reason: unknown = abortedBy(error)): void {
    if (this.#isOver) return;
    this.#observer.onFailure(error);
    this.stop(reason);
  }

  #readAsync(): void {
    this.#cursor.nextAsync((item) => {
      this.#launch(item);
      this.fill();
    }).catch((error) => this.#fail(error));
  }

  #launch(item: T | typeof END): void {
    if (item === END || this.#isOver) return;
    const index = this.#started++;
    startJob(this.#job, item, index, this.#controller?.lend()).then(
      (value) => this.#finish(true, value, index, item),
      (error) => this.#finish(false, error, index, item),
    );
  }

  #finish(isValue: boolean, outcome: unknown, index: number, item: T): void {
    if (this.#isOver) return;
    const observer = this.#observer;
    this.#ended++;
    try {
      if (isValue) observer.onValue(outcome as R, index, item);
      else if (observer.onError) observer.onError(outcome, index);
      else throw outcome;
      observer.onProgress?.(this.#ended);
    } catch (error) {
      return this.#fail(error);
    }
    this.fill();
  }
}

/** The abort reason for jobs that are cut short by another's failure. */
function abortedBy(cause: unknown): AbortError {
  return new AbortError("Another part of the run failed", { cause });
}
