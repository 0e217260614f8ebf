import { assertEquals } from "@std/assert";
import { format } from "node:util";
import { log } from "@scope/toolkit/web";
import { withGlobals } from "./_globals.ts";

/** The console calls that `body` makes on a host with these globals. */
function printed(host: Record<string, unknown>, body: () => void): unknown[][] {
  const calls: unknown[][] = [];
  const record = (method: string) => (...args: unknown[]) =>
    calls.push([method, ...args]);
  const console = {
    log: record("log"),
    warn: record("warn"),
    error: record("error"),
  };
  withGlobals({ Deno: undefined, process: undefined, ...host, console }, body);
  return calls;
}

function node(stdout: boolean, stderr: boolean, env = {}) {
  return {
    process: { stdout: { isTTY: stdout }, stderr: { isTTY: stderr }, env },
  };
}

function deno(stdout: boolean, stderr: boolean, noColor = false) {
  return {
    Deno: {
      stdout: { isTerminal: () => stdout },
      stderr: { isTerminal: () => stderr },
      noColor,
    },
    process: new Proxy({}, {
      get() {
        throw new Error("Reading process may need a permission");
      },
    }),
  };
}

Deno.test("log colours text in a terminal", () => {
  const { info, success, warn, error, divider } = log;
  for (const host of [node(true, true), deno(true, true)]) {
    const calls = printed(host, () => {
      log("a", 1);
      info("b");
      success("c", { n: 1 }, "d");
      warn("e");
      error("f");
      divider();
    });
    assertEquals(calls, [
      ["log", "a", 1],
      ["log", "\x1b[90mb\x1b[39m"],
      ["log", "\x1b[32mc\x1b[39m", { n: 1 }, "\x1b[32md\x1b[39m"],
      ["warn", "\x1b[33me\x1b[39m"],
      ["error", "\x1b[31mf\x1b[39m"],
      ["log", `\x1b[90m${"-".repeat(40)}\x1b[39m`],
    ]);
  }
});

Deno.test("log has no colour when piped, under NO_COLOR or on an unknown host", () => {
  for (
    const host of [
      node(false, false),
      node(true, true, { NO_COLOR: "1" }),
      node(true, true, { TERM: "dumb" }),
      deno(false, false),
      deno(true, true, true),
      { ...node(false, false), document: {} },
      {},
    ]
  ) {
    assertEquals(printed(host, () => (log.info("a"), log.error("b"))), [[
      "log",
      "a",
    ], ["error", "b"]]);
  }
});

Deno.test("log looks at the stream that it writes to", () => {
  for (const host of [node(false, true), deno(false, true)]) {
    assertEquals(printed(host, () => (log.info("a"), log.error("b"))), [
      ["log", "a"],
      ["error", "\x1b[31mb\x1b[39m"],
    ]);
  }
});

Deno.test("log styles text in a browser, and escapes its directives", () => {
  for (
    const host of [{ document: {}, process: { env: {} } }, {
      importScripts() {},
    }]
  ) {
    const calls = printed(host, () => {
      log.success("5%c", "%s", { n: 1 }, "%d");
      log("%c", "color: red");
      log.error({ n: 1 });
    });
    assertEquals(calls, [
      ["log", "%c5%%c %%s", "color: green", { n: 1 }, "%d"],
      ["log", "%c%%c color: red", ""],
      ["error", { n: 1 }],
    ]);
  }
});

Deno.test("log keeps directives as text in a terminal", () => {
  const calls = printed(node(false, false), () => {
    log("%c %s 100%%", "color: red", 1);
    log();
  });
  assertEquals(calls.map(([, ...args]) => format(...args)), [
    "%c %s 100%% color: red 1",
    "",
  ]);
});

Deno.test("log leaves no string over for Bun to take as a format", () => {
  assertEquals(printed(node(false, false), () => log({ n: 1 }, "%s", "x")), [
    ["log", "%O %s %s", { n: 1 }, "%s", "x"],
  ]);
});
