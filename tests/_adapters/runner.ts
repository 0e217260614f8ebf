// Stands in for `Deno.test` on Node and Bun. Tests run one at a time, and an
// unhandled rejection or a promise that never settles fails the run.
import process from "node:process";
import { clearTimeout, setImmediate, setTimeout } from "node:timers";

const TIME_LIMIT = 120_000;
const tests: [name: string, body: () => unknown][] = [];

export function registerTest(name: string, body: () => unknown): void {
  tests.push([name, body]);
}

export async function runTests(): Promise<never> {
  let failed = 0;
  let fail: (error: unknown) => void;
  process.on("unhandledRejection", (error) => fail(error));
  process.on("uncaughtException", (error) => fail(error));
  for (const [name, body] of tests) {
    const limit = setTimeout(() => fail(new Error("Timed out")), TIME_LIMIT);
    try {
      await new Promise((resolve, reject) => {
        fail = reject;
        // The extra turn lets a stray rejection surface in its own test.
        Promise.resolve().then(body).then(() => setImmediate(resolve), reject);
      });
    } catch (error) {
      failed++;
      console.error(`FAILED ${name}\n`, error);
    }
    clearTimeout(limit);
  }
  const { bun, node } = process.versions;
  const label = bun ? `Bun ${bun}` : `Node ${node}`;
  console.log(`${label}: ${tests.length - failed} passed, ${failed} failed`);
  process.exit(failed || !tests.length ? 1 : 0);
}
