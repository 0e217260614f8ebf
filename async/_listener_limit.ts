// Node 20 and Bun warn of a leak when a signal has more than ten listeners.
// That is a false alarm where many tasks share the signal, so the limit is
// raised to match them, as Node's own `fetch` raises it. A true leak still
// passes the new limit, and is still reported.

/** The runtimes' limit, which each task should have to itself. */
const LISTENERS_PER_TASK = 10;

/** Fewer tasks than this are unlikely to reach the limit between them. */
export const CROWD = 4;

interface NodeEvents {
  getMaxListeners(target: AbortSignal): number;
  setMaxListeners(limit: number, target: AbortSignal): void;
}

interface NodeGlobals {
  process?: { getBuiltinModule?(id: "node:events"): NodeEvents | undefined };
}

/** Lets this many tasks listen to `signal` without a warning. */
export function makeRoomForListeners(signal: AbortSignal, tasks: number): void {
  if (tasks < CROWD) return;
  const needed = tasks * LISTENERS_PER_TASK;
  try {
    const { process } = globalThis as NodeGlobals;
    const events = process?.getBuiltinModule?.("node:events");
    if (!events) return;
    const limit = events.getMaxListeners(signal);
    // A limit of 0 means that there is none.
    if (limit > 0 && limit < needed) events.setMaxListeners(needed, signal);
  } catch {
    // Node refuses a signal that is not its own, such as a DOM emulator's.
  }
}
