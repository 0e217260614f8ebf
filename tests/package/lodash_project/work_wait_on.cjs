// wait-on requires `lodash/fp`. It waits for a file, and for a server of ours.
const { createServer } = require("node:http");
const waitOn = require("wait-on");

const outcome = (options) =>
  waitOn({
    interval: 20,
    window: 20,
    timeout: 20_000,
    proxy: false,
    ...options,
  })
    .then(() => "ready", ({ message }) => message);

const server = createServer((_request, response) => response.end());
server.listen(0, "127.0.0.1", async () => {
  const address = `127.0.0.1:${server.address().port}`;
  const resources = ["package.json", `tcp:${address}`, `http://${address}/`];
  console.log(JSON.stringify([
    await outcome({ resources }),
    await outcome({ resources: ["missing.txt"], reverse: true }),
    await outcome({ resources: ["missing.txt", "gone.txt"], timeout: 200 }),
    await outcome({ resources: [] }),
  ]));
  server.closeAllConnections();
  server.close();
});
