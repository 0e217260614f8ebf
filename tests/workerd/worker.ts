// Stands in for `Deno.test` on workerd. The worker runs every test when it is
// asked, since workerd allows timers only while it handles a request.
const tests: [name: string, body: () => unknown][] = [];

export function registerTest(name: string, body: () => unknown): void {
  tests.push([name, body]);
}

export const worker = {
  async fetch(): Promise<Response> {
    const results = [];
    for (const [name, body] of tests) {
      try {
        await body();
        results.push({ name });
      } catch (error) {
        results.push({ name, error: String(error) });
      }
    }
    return Response.json(results);
  },
};
