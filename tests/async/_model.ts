// For tests of random interleavings, each checked against a plain model after
// every step. A step may run in the same turn as the next, or let promises
// settle first.
import { fc } from "../_support/property.ts";
import { upTo, type Watched } from "./_helpers.ts";

/** Settles promise chains without a turn of the event loop, which is slow. */
export async function settle(): Promise<void> {
  for (let i = 0; i < 100; i++) await undefined;
}

/** A list of steps. A name that is listed twice is twice as likely. */
export function script<Name extends string>(...names: Name[]) {
  return fc.array(
    fc.record({
      op: fc.constantFrom(...names),
      pick: fc.nat(59),
      pause: fc.boolean(),
    }),
    { maxLength: 50, size: "max" },
  );
}

/** Three signals that callers share. An aborted one is replaced. */
export function signals() {
  const controllers = upTo(3).map(() => new AbortController());
  return {
    get: (pick: number) => controllers[pick % 3].signal,
    abort(pick: number): AbortSignal {
      const controller = controllers[pick % 3];
      controllers[pick % 3] = new AbortController();
      controller.abort("aborted");
      return controller.signal;
    },
  };
}

/** Takes the items that pass `test` out of `items`. */
export function extract<T>(items: T[], test: (item: T) => boolean): T[] {
  const taken = items.filter(test);
  items.splice(0, items.length, ...items.filter((x) => !taken.includes(x)));
  return taken;
}

export const outcome = (view: Watched) =>
  view.state === "rejected" ? view.reason : view.state;
