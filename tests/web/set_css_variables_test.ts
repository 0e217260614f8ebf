import { assertEquals, assertThrows } from "@std/assert";
import { setCssVariables } from "@scope/toolkit/web";
import { withGlobals } from "./_globals.ts";

function createElement() {
  const values = new Map([["--old", "1"], ["--older", "2"]]);
  return {
    values,
    style: {
      setProperty: (name: string, value: string) => values.set(name, value),
      removeProperty: (name: string) => values.delete(name),
    },
  };
}

Deno.test("setCssVariables sets values and removes nullish ones", () => {
  interface Theme {
    "--bg": string;
    "--gap"?: number;
  }
  const theme: Theme = { "--bg": "#fff", "--gap": 0 };
  const element = createElement();
  setCssVariables(theme, element);
  setCssVariables({ "--old": null, "--older": undefined }, element);
  assertEquals([...element.values], [["--bg", "#fff"], ["--gap", "0"]]);
});

Deno.test("setCssVariables uses document.body by default", () => {
  const body = createElement();
  withGlobals({ document: { body } }, () => {
    setCssVariables({ "--a": "b" });
    // What a failed querySelector gives must not restyle the whole page.
    assertThrows(
      () => setCssVariables({}, null as never),
      TypeError,
      "got null",
    );
  });
  assertEquals(body.values.get("--a"), "b");
  assertThrows(() => setCssVariables({}), TypeError, "no document.body");
});

Deno.test("setCssVariables sets nothing if any entry is bad", () => {
  const element = createElement();
  assertThrows(
    () => setCssVariables({ "--a": 1, color: "red" }, element),
    RangeError,
    `got "color"`,
  );
  assertThrows(
    () => setCssVariables({ "--a": NaN }, element),
    RangeError,
    `variables["--a"]`,
  );
  assertThrows(
    // @ts-expect-error: an object is no CSS value
    () => setCssVariables({ "--a": {} }, element),
    TypeError,
    `variables["--a"]`,
  );
  assertThrows(
    () => setCssVariables(null as never, element),
    TypeError,
    "variables",
  );
  assertEquals(element.values, createElement().values);
});
