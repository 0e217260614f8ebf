import { assert, assertEquals, assertRejects } from "@std/assert";
import { AbortError, type Permit, Semaphore } from "@scope/toolkit/async";
import { check, fc } from "../_support/property.ts";
import { watch, type Watched } from "./_helpers.ts";
import { extract, outcome, script, settle, signals } from "./_model.ts";

Deno.test("a rejected semaphore refuses those waiting and those to come", async () => {
  const semaphore = new Semaphore(1);
  semaphore.tryAcquire();
  const waiting = semaphore.acquire();
  semaphore.reject();
  await assertRejects(() => waiting, AbortError);
  await assertRejects(() => semaphore.acquire(), AbortError);
  await assertRejects(() => semaphore.run(Date), AbortError);
});

Deno.test("Semaphore follows its model", () =>
  check(fc.asyncProperty(
    fc.integer({ min: 1, max: 4 }),
    script("acquire", "acquire", "try", "release", "oldest", "abort"),
    fc.boolean(),
    async (capacity, steps, endsInReject) => {
      interface Request {
        weight: number;
        signal?: AbortSignal;
        view: Watched<Permit>;
        expected: string;
      }
      const semaphore = new Semaphore(capacity);
      const shared = signals();
      const all: Request[] = [], waiting: Request[] = [], held: Request[] = [];
      const free = () => held.reduce((n, r) => n - r.weight, capacity);
      const admit = () => {
        while (waiting[0]?.weight <= free()) {
          waiting[0].expected = "fulfilled";
          held.push(waiting.shift()!);
        }
      };
      const compare = async () => {
        await settle();
        assertEquals(
          all.map((r) => outcome(r.view)),
          all.map((r) => r.expected),
        );
      };

      for (const { op, pick, pause } of steps) {
        const weight = (pick >> 2) % capacity + 1;
        if (op === "acquire") {
          const signal = shared.get(pick);
          const view = watch(semaphore.acquire({ weight, signal }));
          all.push({ weight, signal, view, expected: "pending" });
          waiting.push(all.at(-1)!);
        } else if (op === "try") {
          const value = semaphore.tryAcquire({ weight });
          assertEquals(!!value, !waiting.length && weight <= free());
          const view = { state: "fulfilled", value } as const;
          if (value) held.push({ weight, view, expected: "fulfilled" });
        } else if (op === "release") {
          // Any permit so far, including those already released.
          const request = all[pick % all.length];
          request?.view.value?.release();
          if (request?.view.value) extract(held, (r) => r === request);
        } else if (op === "oldest") {
          semaphore.release();
          held.shift();
        } else {
          const signal = shared.abort(pick);
          for (const r of extract(waiting, (r) => r.signal === signal)) {
            r.expected = "aborted";
          }
        }
        admit();
        assertEquals(semaphore.available, free());
        if (pause) await compare();
      }

      if (endsInReject) {
        semaphore.reject("refused");
        for (const request of waiting.splice(0)) request.expected = "refused";
      }
      for (; held.shift(); admit()) semaphore.release();
      await compare();
      assert(all.every(({ view }) => view.state !== "pending"));
      assertEquals(semaphore.available, capacity);
    },
  )));
