// The rules for a hook, which is any function that is passed as an option.
import { assert, assertEquals } from "@std/assert";
import { deferred } from "@scope/toolkit/async";
import { advance, FakeClock } from "../_support/clock.ts";
import type { Ways } from "./_contract_table.ts";
import {
  assertRejected,
  flush,
  never,
  REASON,
  trackedController,
  trackTimers,
  watch,
} from "./_helpers.ts";

const HOOK_FAILURE = { from: "the hook" };

export function testHook(
  title: string,
  start: NonNullable<Ways["hooks"]>[string],
): void {
  const failures = {
    throws() {
      throw HOOK_FAILURE;
    },
    rejects: () => flush().then(() => Promise.reject(HOOK_FAILURE)),
  };
  for (const [how, hook] of Object.entries(failures)) {
    Deno.test(`${title}: a hook that ${how} fails the call`, async () => {
      using time = new FakeClock();
      using timers = trackTimers();
      const { signal, listeners } = trackedController();
      const view = watch(start(hook, signal));
      await advance(time, 3);
      assertRejected(view, HOOK_FAILURE);
      assertEquals([timers.live.size, listeners.size], [0, 0]);
    });
  }

  Deno.test(`${title}: the call waits for the hook`, async () => {
    using time = new FakeClock();
    const { promise, resolve } = deferred<number>();
    const view = watch(start(() => promise));
    await advance(time, 3);
    assertEquals(view.state, "pending");
    // This will do as a yes, and as a delay.
    resolve(1);
    await advance(time, 3);
    assert(view.state !== "pending");
  });

  Deno.test(`${title}: an abort does not wait for the hook`, async () => {
    const { signal, listeners, abort } = trackedController();
    const view = watch(start(never, signal));
    await flush();
    abort(REASON);
    await flush();
    assertRejected(view, REASON);
    assertEquals(listeners.size, 0);
  });
}
