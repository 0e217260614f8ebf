import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export const HOST = "127.0.0.1";

/** Starts an HTTP server on a free loopback port, until disposed. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, HOST), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    port,
    url: `http://${HOST}:${port}/`,
    async [Symbol.asyncDispose]() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
