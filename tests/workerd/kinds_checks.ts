// workerd declares its classes differently from other runtimes: their tags are
// writable, and under an old compatibility date they have none.
import { assert, assertEquals } from "@std/assert";
import { cloneDeep, deepFreeze, toMerged } from "@scope/toolkit/object";
import {
  getType,
  isBlob,
  isEqual,
  isError,
  isFile,
  isObject,
} from "@scope/toolkit/predicate";

Deno.test("URLs are compared and copied by value", () => {
  const url = new URL("https://example.com/a");
  assert(isEqual(url, new URL("https://example.com/a")));
  assert(!isEqual(url, new URL("https://example.com/b")));
  const copy = cloneDeep({ url }).url;
  copy.pathname = "/b";
  assertEquals([url.pathname, copy.pathname], ["/a", "/b"]);
});

Deno.test("Headers, FormData and URLSearchParams are compared and copied by value", () => {
  for (const Type of [Headers, FormData, URLSearchParams]) {
    const make = (value: string) => {
      const list = new Type();
      list.append("a", value);
      return list;
    };
    const list = make("1");
    assert(isEqual(list, make("1")) && !isEqual(list, make("2")), Type.name);
    const copy = cloneDeep({ list }).list;
    copy.append("b", "2");
    assertEquals([copy.get("a"), list.has("b")], ["1", false], Type.name);
  }
});

Deno.test("the guards know the platform's classes", () => {
  const files = [new Blob(["a"]), new File(["a"], "a.txt")];
  assertEquals(files.map(isBlob), [true, true]);
  assertEquals(files.map(isFile), [false, true]);
  assertEquals(files.map(isObject), [false, false]);
  assertEquals(getType(new Response("a")), "response");
});

Deno.test("a DOMException is an error, and so is its copy", () => {
  const error = new DOMException("a", "AbortError");
  assert(isError(error) && isError(AbortSignal.abort().reason));
  assert(!isEqual(error, new DOMException("b", "AbortError")));
  const copy = cloneDeep(error);
  assertEquals([copy.name, copy.message, copy.code], ["AbortError", "a", 20]);
});

Deno.test("what shows no content is kept, and equals only itself", () => {
  const makers = [
    () => new Blob(["a"]),
    () => new Request("https://example.com/"),
    () => new Response("a"),
    () => new ReadableStream(),
    () => new AbortController(),
    () => new AbortController().signal,
    () => new TextEncoder(),
  ];
  for (const make of makers) {
    const value = make();
    assert(!isEqual(value, make()), `${make}`);
    assert(toMerged({ value }, {}).value === value, `${make}`);
    assert(!Object.isFrozen(deepFreeze({ value }).value), `${make}`);
  }
});
