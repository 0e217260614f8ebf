import { assertEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { report } from "../examples/lockfile_report/report.ts";
import {
  LockfileError,
  readLockfile,
} from "../examples/lockfile_report/read_lockfile.ts";

function reportOn(content: string | Uint8Array): string {
  const folder = mkdtempSync(join(tmpdir(), "lockfile-"));
  try {
    writeFileSync(join(folder, "lock.json"), content);
    return report(readLockfile(join(folder, "lock.json")));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const LOCKFILE = JSON.stringify(
  {
    packages: {
      "": { name: "app" },
      "node_modules/a": { version: "1.10.0", license: "MIT" },
      "node_modules/b/node_modules/a": { version: "1.9.0", license: "MIT" },
      "node_modules/b": {
        version: "2.0.0",
        license: "\x1b[2J",
        dev: true,
        dependencies: { a: "1.9.0" },
      },
    },
  },
  null,
  2,
);

Deno.test("the lockfile report groups, counts and sorts, and prints no control character", () => {
  assertEquals(reportOn(LOCKFILE).split("\n").filter(Boolean), [
    "3 packages: 2 for production, 1 for development",
    "Licences",
    "  MIT      2 (66.7%)",
    "  \\x1b[2J  1 (33.3%)",
    "Most depended on",
    "  a  by 1",
    "Locked at several versions",
    "  a  1.9.0, 1.10.0",
  ]);
});

Deno.test("a byte-order mark, CRLF or UTF-16 gives the same report", () => {
  const windows = `\uFEFF${LOCKFILE.replaceAll("\n", "\r\n")}`;
  for (const content of [windows, Buffer.from(windows, "utf16le")]) {
    assertEquals(reportOn(content), reportOn(LOCKFILE));
  }
});

Deno.test("a missing or malformed lockfile gets one line that says why", () => {
  const failures: [() => unknown, string][] = [
    [() => readLockfile("no/such/file"), "no such file"],
    [() => reportOn("{\n oops"), "it is not JSON"],
    [() => reportOn(Uint8Array.of(0xc3)), "it is not UTF-8"],
    [() => reportOn("[]"), "not an npm lockfile"],
    [() => reportOn('{ "lockfileVersion": 1 }'), "lockfile version 1"],
    [() => reportOn('{ "packages": { "a": 1 } }'), 'the entry "a"'],
  ];
  for (const [call, cause] of failures) {
    const { message } = assertThrows(call, LockfileError, cause);
    assertEquals(message.split("\n").length, 1);
  }
});
