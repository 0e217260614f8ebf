import { assertEquals, assertRejects } from "@std/assert";
import { spy } from "@std/testing/mock";
import { composeMiddleware, type Middleware } from "@scope/toolkit/async";
import { replace } from "../_support/replace.ts";
import { flush, upTo } from "./_helpers.ts";

const run = (...fns: Middleware["fn"][]) =>
  composeMiddleware(fns.map((fn, i) => ({ name: `m${i}`, fn })))();
const failInside = () => Promise.reject(new RangeError("inner"));

Deno.test("next waits for the rest of the chain, and data is kept by name", async () => {
  const log: string[] = [];
  const data = await composeMiddleware([{
    name: "a",
    before: () => log.push("before"),
    after: () => log.push("after"),
    async fn({ next }) {
      await next();
      log.push("a");
      return { data: { n: 1 } };
    },
  }, { name: "b", fn: () => flush().then(() => log.push("b")) }])({
    a: { m: 0 },
  });
  assertEquals(log, ["before", "b", "a", "after"]);
  assertEquals(data, { a: { m: 0, n: 1 } });
});

Deno.test("next rejects when it is called twice, or too late", async () => {
  const twice = run(({ next }) => next().then(next));
  await assertRejects(() => twice, Error, '"m0" called next() twice');
  let late!: () => Promise<void>;
  await run(({ next }) => {
    late = next;
  });
  await assertRejects(late, Error, "after it ended");
});

Deno.test("a later failure passes up, unless a middleware catches it", async () => {
  await assertRejects(
    () => run(({ next }) => void next(), failInside),
    RangeError,
  );
  assertEquals(await run(({ next }) => next().catch(() => {}), failInside), {});
});

Deno.test("a middleware whose requirement is missing is skipped", async () => {
  const warn = spy();
  using _warn = replace(console, "warn", warn);
  const chain: Middleware[] = [
    { name: "a", requires: "%c", fn: failInside },
    { name: "b", fn: () => ({ data: { ran: true } }) },
  ];
  assertEquals(await composeMiddleware(chain)(), { b: { ran: true } });
  const onSkip = spy();
  await composeMiddleware(chain, { onSkip })();
  assertEquals(onSkip.calls[0].args, ["a", ["%c"]]);
  assertEquals(warn.calls.map((call) => call.args), [
    ["%s", 'Skipped middleware "a": it requires "%c"'],
  ]);
});

Deno.test("a long chain needs no deep stack", async () => {
  let ran = 0;
  await run(
    ...upTo(20_000).map((): Middleware["fn"] => ({ next }) => (ran++, next())),
  );
  assertEquals(ran, 20_000);
});
