// Real connections to a server on loopback, which must see each of them close.
import { assertEquals, assertRejects, assertStrictEquals } from "@std/assert";
import { once } from "node:events";
import { get, type IncomingMessage, request } from "node:http";
import { connect } from "node:net";
import {
  Channel,
  deferred,
  forEachAsync,
  mapAsync,
  mapStream,
  retry,
  withTimeout,
} from "@scope/toolkit/async";
import { fail, FAILURE, flush, REASON, upTo } from "./_helpers.ts";
import { HOST, serve } from "./_server.ts";

/** Only a test that fails waits this long. */
const PATIENCE = 20_000;

/** Serves one chunk of a body, and then goes quiet until the client leaves. */
async function serveQuietly() {
  const closes = new Channel<void>(Infinity);
  const server = await serve((_request, response) => {
    response.on("close", () => closes.send());
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.write("first\n");
  });
  return {
    ...server,
    seesClose: () =>
      withTimeout((signal) => closes.receive({ signal }), PATIENCE),
  };
}

type Open = (
  server: { port: number; url: string },
) => Promise<AsyncIterable<unknown>>;

const CONNECTIONS: Record<string, Open> = {
  "a fetch body": async ({ url }) => (await fetch(url)).body!,
  "a Node response": ({ url }) => new Promise((resolve) => get(url, resolve)),
  async "a socket"({ port }) {
    const socket = connect(port, HOST);
    await once(socket, "connect");
    socket.write(`GET / HTTP/1.1\r\nHost: ${HOST}\r\n\r\n`);
    return socket;
  },
};

for (const [kind, open] of Object.entries(CONNECTIONS)) {
  Deno.test(`an abort closes ${kind} that is quiet`, async () => {
    await using server = await serveQuietly();
    const controller = new AbortController();
    const first = deferred();
    const run = forEachAsync(await open(server), () => first.resolve(), {
      signal: controller.signal,
    });
    await first.promise;
    await flush();
    controller.abort(REASON);
    assertStrictEquals(await assertRejects(() => run), REASON);
    await server.seesClose();
  });

  Deno.test(`a failure closes ${kind} that is quiet`, async () => {
    await using server = await serveQuietly();
    const run = forEachAsync(await open(server), () => flush().then(fail));
    assertStrictEquals(await assertRejects(() => run), FAILURE);
    await server.seesClose();
  });

  Deno.test(`a break closes ${kind} that is quiet`, async () => {
    await using server = await serveQuietly();
    const source = await open(server);
    for await (const _ of mapStream(source, flush, { concurrency: 2 })) break;
    await server.seesClose();
  });
}

Deno.test("a run that fails closes the responses that it will never give", async () => {
  await using server = await serveQuietly();
  // A response that is collected closes too, which would prove nothing.
  const responses: Response[] = [];
  const run = mapAsync(upTo(4), async (n, _index, signal) => {
    if (n === 3) return fail();
    responses.push(await fetch(server.url, { signal }));
    return responses[n];
  }, { concurrency: 1 });
  assertStrictEquals(await assertRejects(() => run), FAILURE);
  for (const _ of responses) await server.seesClose();
});

Deno.test("an abort still closes a response after retry has given it", async () => {
  await using server = await serveQuietly();
  const controller = new AbortController();
  const response = await retry(({ signal }) => fetch(server.url, { signal }), {
    signal: controller.signal,
  });
  const body = response.text();
  controller.abort();
  await assertRejects(() => body);
  await server.seesClose();
});

Deno.test("a server that stops reading a quiet upload can still answer it", async () => {
  let wasDestroyed = false;
  await using server = await serve(async (upload, response) => {
    await forEachAsync(upload, () => flush().then(fail)).catch(flush);
    wasDestroyed = upload.destroyed;
    response.writeHead(413).end();
  });
  const upload = request(server.url, { method: "POST" });
  upload.write("first");
  const [response]: IncomingMessage[] = await withTimeout(
    once(upload, "response"),
    PATIENCE,
  );
  upload.destroy();
  assertEquals([response.statusCode, wasDestroyed], [413, true]);
});
