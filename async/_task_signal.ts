import type { AnyFunction } from "../_internal/types.ts";
import { ignore } from "./_abortable.ts";

// The signals that tasks are given. Making one costs far more than running a
// short task on Node and Deno, so each helper here is a way to make fewer.

/** An `AbortController` that is made when it is first needed. */
export class LazyController {
  #controller: AbortController | undefined;
  #loans = 0;

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  /** The signal, for one of many tasks that may each listen to it. */
  lend(): AbortSignal {
    const { signal } = this;
    if (this.#loans++ === LISTENER_WARNING_LIMIT) allowManyListeners(signal);
    return signal;
  }

  abort(reason: unknown): void {
    (this.#controller ??= new AbortController()).abort(reason);
  }
}

/** How many tasks share an idle signal before it is replaced. */
const IDLE_SIGNAL_USES = 4096;

let idle: AbortSignal;
let idleUsesLeft = 0;

/**
 * A shared signal that never aborts, for a task that nothing can cancel. It
 * drops listeners, which could never run. It is replaced now and then, so that
 * whatever a runtime attaches by other means can be collected.
 */
export function idleSignal(): AbortSignal {
  if (idleUsesLeft-- === 0) {
    idleUsesLeft = IDLE_SIGNAL_USES;
    idle = new AbortController().signal;
    Object.defineProperty(idle, "addEventListener", {
      value: ignore,
      configurable: true,
      writable: true,
    });
  }
  return idle;
}

/** The head of an arrow function with no default or rest parameter. */
const PLAIN_ARROW = /^(?:async ?)?(?:\([\w$\s,:{}[\]]*\)|[\w$]+) ?=>/;

/**
 * Whether `fn` may read its argument at `index`. It is false only where that
 * is certain: an arrow function has no `arguments`, so one with plain
 * parameters sees no more than its `length`.
 */
export function mayReadArgument(fn: AnyFunction, index: number): boolean {
  return fn.length > index ||
    !PLAIN_ARROW.test(Function.prototype.toString.call(fn));
}

/** The number of listeners on one signal past which Node prints a warning. */
const LISTENER_WARNING_LIMIT = 10;

interface NodeGlobals {
  process?: {
    getBuiltinModule?(id: string): {
      setMaxListeners?(count: number, target: AbortSignal): void;
    } | undefined;
  };
}

/** Lets any number of tasks listen to a signal of ours without a warning. */
function allowManyListeners(signal: AbortSignal): void {
  try {
    (globalThis as NodeGlobals).process?.getBuiltinModule?.("node:events")
      ?.setMaxListeners?.(Infinity, signal);
  } catch {
    // Node refuses a signal that is not its own, such as a DOM emulator's.
  }
}
