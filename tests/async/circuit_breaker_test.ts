import { assertEquals, assertRejects } from "@std/assert";
import {
  circuitBreaker,
  CircuitOpenError,
  deferred,
} from "@scope/toolkit/async";
import { FakeClock } from "../_support/clock.ts";
import {
  after,
  fail,
  FAILURE,
  flush,
  never,
  trackTimers,
  watch,
} from "./_helpers.ts";

Deno.test("a circuit opens, lets one trial through, and closes or opens again", async () => {
  using time = new FakeClock();
  using timers = trackTimers();
  const call = circuitBreaker((job: () => unknown) => job(), {
    threshold: 2,
    resetAfter: 100,
  });
  const failOnce = () =>
    assertRejects(() => call(() => Promise.reject("down")));
  const refused = () => assertRejects(() => call(Date), CircuitOpenError);
  await failOnce();
  await call(Date);
  await failOnce();
  const early = deferred();
  const straggler = call(() => early.promise);
  assertEquals(call.state, "closed");
  await failOnce();
  early.resolve();
  await straggler;
  time.tick(99);
  assertEquals([call.state, (await refused()).cause], ["open", "down"]);
  time.tick(1);
  await failOnce();
  assertEquals([call.state, timers.live.size], ["open", 0]);
  time.tick(100);
  const trial = call(flush);
  await refused();
  assertEquals(call.state, "half-open");
  await trial;
  assertEquals(call.state, "closed");
});

Deno.test("an error that is no failure is passed on, and changes nothing", async () => {
  using time = new FakeClock();
  const call = circuitBreaker((status: number) => Promise.reject(status), {
    threshold: 2,
    resetAfter: 100,
    isFailure: (status) => status !== 404,
  });
  const stateAfter = async (status: number) => {
    assertEquals(await call(status).catch((error) => error), status);
    return call.state;
  };
  for (const status of [404, 404, 404, 500, 404]) {
    assertEquals(await stateAfter(status), "closed");
  }
  assertEquals(await stateAfter(500), "open");
  time.tick(100);
  // The trial proves nothing, so the next call is a trial too.
  assertEquals(await stateAfter(404), "half-open");
  assertEquals(await stateAfter(500), "open");
});

Deno.test("isFailure may be async, and an error counts if it throws", async () => {
  const lenient = circuitBreaker(fail, {
    threshold: 1,
    isFailure: () => after(3, false),
  });
  await assertRejects(lenient);
  assertEquals(lenient.state, "closed");

  const broken = circuitBreaker(fail, {
    threshold: 1,
    isFailure: () => Promise.reject(new RangeError("hook")),
  });
  await assertRejects(broken, RangeError, "hook");
  assertEquals((await assertRejects(broken, CircuitOpenError)).cause, FAILURE);
});

Deno.test("a call from before the circuit opened cannot end a later trial", async () => {
  using time = new FakeClock();
  const call = circuitBreaker((job: () => unknown) => job(), {
    threshold: 1,
    resetAfter: 100,
    isFailure: (error) => error === FAILURE,
  });
  const early = deferred();
  const straggler = call(() => early.promise);
  await assertRejects(() => call(fail));
  time.tick(100);
  watch(call(never));
  early.reject(404);
  await assertRejects(() => straggler);
  await assertRejects(() => call(Date), CircuitOpenError);
});
