import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import { Channel } from "@scope/toolkit/async";
import { check, fc } from "../_support/property.ts";
import { toArray, upTo, watch, type Watched } from "./_helpers.ts";
import { extract, script, settle, signals } from "./_model.ts";

Deno.test("a channel is iterated until it is closed and drained", async () => {
  const channel = new Channel<number>(1);
  const all = toArray(channel);
  for (const n of upTo(4)) await channel.send(n);
  channel.close();
  assertEquals(await all, upTo(4));
  assertInstanceOf(await channel.send(9).catch((error) => error), Error);
});

Deno.test("a reader that leaves a channel takes no later value", async () => {
  const channel = new Channel<number>(1);
  const reader = channel[Symbol.asyncIterator]();
  assert(reader[Symbol.asyncIterator]() === reader);
  const reads = [reader.next(), reader.next()];
  await channel.send(1);
  await reader.return!();
  await channel.send(2);
  const results = [...await Promise.all(reads), await reader.next()];
  assertEquals(results.map((step) => step.value), [1, undefined, undefined]);
  assertEquals((await channel.receive()).value, 2);
});

Deno.test("Channel follows its model", () =>
  check(fc.asyncProperty(
    fc.nat(3),
    script("send", "send", "send", "receive", "receive", "receive", "abort"),
    fc.nat(60),
    async (capacity, steps, closeAt) => {
      interface Call {
        id: number;
        signal: AbortSignal;
        view: Watched;
        expected: unknown;
      }
      const channel = new Channel<number>(capacity);
      const shared = signals();
      const all: Call[] = [], senders: Call[] = [], receivers: Call[] = [];
      const buffer: number[] = [];
      let isClosed = false;

      async function step(op: string, pick: number, pause: boolean) {
        const id = all.length, signal = shared.get(pick);
        if (op === "send" || op === "receive") {
          const view = watch<unknown>(
            op === "receive"
              ? channel.receive({ signal }).then((r) =>
                r.done ? "done" : r.value
              )
              : channel.send(id, { signal }).then(
                () => "sent",
                (error) => error instanceof Error ? "closed" : error,
              ),
          );
          all.push({ id, signal, view, expected: undefined });
          (op === "send" ? senders : receivers).push(all[id]);
        } else if (op === "abort") {
          shared.abort(pick);
          for (const line of [senders, receivers]) {
            for (const call of extract(line, (c) => c.signal === signal)) {
              call.expected = "aborted";
            }
          }
        } else {
          channel.close();
          isClosed = true;
        }
        if (isClosed) {
          for (const c of senders.splice(0)) c.expected = "closed";
        }
        while (senders.length && buffer.length < capacity + receivers.length) {
          buffer.push(senders[0].id);
          senders.shift()!.expected = "sent";
        }
        while (receivers.length && (buffer.length || isClosed)) {
          receivers.shift()!.expected = buffer.shift() ?? "done";
        }
        if (!pause) return;
        await settle();
        assertEquals(
          all.map(({ view }) => view.value ?? view.reason),
          all.map((call) => call.expected),
        );
      }

      for (const [index, { op, pick, pause }] of steps.entries()) {
        await step(index === closeAt ? "close" : op, pick, pause);
      }
      await step("close", 0, true);
      for (let i = 0; i <= capacity; i++) await step("receive", 0, true);
      const values = all.map(({ view }) => view.value);
      assertEquals(
        values.filter((value) => typeof value === "number"),
        upTo(all.length).filter((id) => values[id] === "sent"),
      );
      assert(all.every(({ view }) => view.state !== "pending"));
    },
  )));
