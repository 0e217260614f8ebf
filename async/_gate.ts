import type { AnyFunction } from "../_internal/types.ts";
import { abortable } from "./_abortable.ts";
import type { Queue } from "./_linked_queue.ts";
import { idleSignal } from "./_task_signal.ts";
import { type Waiter, WaiterList } from "./_waiter_list.ts";

/** A waiter at a gate. Its data is its weight. */
export type Turn = Waiter<number, unknown>;

/**
 * Lets callers through in order while their weights fit in a capacity. Every
 * lock, pool, queue and limiter is one of these.
 */
export class Gate {
  capacity: number;
  used = 0;
  readonly waiters: WaiterList<number, unknown>;
  /** Callers that have been let through and have yet to wake. */
  #waking = 0;
  readonly #onChange: (() => void) | undefined;

  /** `onChange` is called after waiters or room have come or gone. */
  constructor(capacity: number, onChange?: () => void, queue?: Queue<Turn>) {
    this.capacity = capacity;
    this.#onChange = onChange;
    this.waiters = new WaiterList(() => this.admit(), queue);
  }

  get isIdle(): boolean {
    return this.used === 0 && this.waiters.size === 0;
  }

  /** Takes room if there is some and nobody is ahead. */
  tryTake(weight: number): boolean {
    if (this.waiters.size > 0 || this.used + weight > this.capacity) {
      return false;
    }
    this.used += weight;
    return true;
  }

  /**
   * Takes room, or returns a turn to wait for. The caller awaits the turn's
   * promise and then calls {@link woke}.
   */
  enter(weight: number, signal?: AbortSignal, priority?: number): Turn | void {
    // Starting at once would overtake a caller that is about to wake.
    if (this.#waking === 0 && this.tryTake(weight)) return;
    const turn = this.waiters.add(weight, signal, priority);
    this.admit();
    return turn;
  }

  woke(): void {
    this.#waking--;
  }

  /**
   * Waits for room, and gives what `produce` makes. That is called in the very
   * step that takes the room, so the room is never without an owner.
   */
  claim<T>(
    weight: number,
    signal: AbortSignal | undefined,
    produce: (weight: number) => T,
  ): Promise<T> {
    if (this.tryTake(weight)) return Promise.resolve(produce(weight));
    const turn = this.waiters.add(weight, signal);
    turn.produce = produce;
    return turn.promise as Promise<T>;
  }

  release(weight: number): void {
    this.used -= weight;
    this.admit();
  }

  /** Lets through as many waiters as now fit. */
  admit(): void {
    let turn;
    // The first test saves a full gate the look at its queue.
    while (
      this.used < this.capacity && (turn = this.waiters.peek()) &&
      this.used + turn.data <= this.capacity
    ) {
      this.used += turn.data;
      if (!turn.produce) this.#waking++;
      this.waiters.resolve(turn, turn.produce?.(turn.data));
    }
    this.#onChange?.();
  }

  /**
   * Calls `fn` when there is room: with `args`, or else as a task, with a
   * signal. An abort rejects at once, but a call that has started keeps its
   * room until it ends, so that the capacity holds.
   */
  run<T>(
    fn: AnyFunction,
    self: unknown,
    args: unknown[] | undefined,
    signal: AbortSignal | undefined,
    weight = 1,
    priority = 0,
  ): Promise<T> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const turn = this.enter(weight, signal, priority);
    const outcome = abortable<T>(
      this.#call(turn, fn, self, args, signal, weight),
      signal,
    );
    if (turn) turn.outcome = outcome;
    return outcome;
  }

  async #call<T>(
    turn: Turn | void,
    fn: AnyFunction,
    self: unknown,
    args: unknown[] | undefined,
    signal: AbortSignal | undefined,
    weight: number,
  ): Promise<T> {
    if (turn) {
      await turn.promise;
      this.woke();
    }
    try {
      signal?.throwIfAborted();
      return await (args ? fn.apply(self, args) : fn(signal ?? idleSignal()));
    } finally {
      this.release(weight);
    }
  }
}
