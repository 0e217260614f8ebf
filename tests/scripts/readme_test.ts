import { assertEquals } from "@std/assert";
import { linkToRepository } from "../../scripts/package/readme.ts";

const REPOSITORY = "https://github.com/a/b";
const link = (text: string) => linkToRepository(text, REPOSITORY, "v1.2.3");

Deno.test("a published README links to the files of its tag", () => {
  assertEquals(
    link("[Rules](docs/rules.md#depth), [the\nlicence](./LICENSE)"),
    `[Rules](${REPOSITORY}/blob/v1.2.3/docs/rules.md#depth), ` +
      `[the\nlicence](${REPOSITORY}/blob/v1.2.3/LICENSE)`,
  );
  assertEquals(
    link("![Speed](docs/performance.svg) [`a[0]`](docs/a.md)"),
    `![Speed](${REPOSITORY}/raw/v1.2.3/docs/performance.svg) ` +
      `[\`a[0]\`](${REPOSITORY}/blob/v1.2.3/docs/a.md)`,
  );
});

Deno.test("a published README keeps its other links, and its code", () => {
  const text = "[a](#limits) [b](https://jsr.io) `fns[0](x)`\n" +
    "```ts\nfns[0](x);\n```";
  assertEquals(link(text), text);
});
