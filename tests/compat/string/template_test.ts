import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash";
import { template, templateSettings } from "@scope/toolkit/compat";

/** Runs `action` with some properties of an object replaced. */
function withProperties(object: object, values: object, action: () => void) {
  const before = Object.getOwnPropertyDescriptors(object);
  Object.assign(object, values);
  try {
    action();
  } finally {
    for (const key of Object.keys(values)) {
      if (Object.hasOwn(before, key)) {
        Object.defineProperty(object, key, before[key]);
      } else Reflect.deleteProperty(object, key);
    }
  }
}

Deno.test("compat templateSettings has lodash's defaults, and changes take effect", () => {
  assertEquals(
    Object.keys(templateSettings),
    Object.keys(lodash.templateSettings),
  );
  for (
    const key of ["escape", "evaluate", "interpolate", "variable"] as const
  ) {
    assertEquals(templateSettings[key], lodash.templateSettings[key]);
  }
  withProperties(
    templateSettings,
    { interpolate: /{{(.+?)}}/g, variable: "d" },
    () => {
      assertEquals(template("{{d.a}} ${d.a}")({ a: 1 }), "1 ${d.a}");
    },
  );
  withProperties(
    templateSettings.imports,
    { twice: (n: number) => n * 2 },
    () => {
      assertEquals(template("${twice(n)}", { imports: { n: 2 } })(), "4");
    },
  );
});

Deno.test("compat template follows a replaced _.templateSettings", () => {
  withProperties(templateSettings.imports._, {
    templateSettings: { interpolate: /{{(.+?)}}/g },
  }, () => {
    assertEquals(template("{{a}} <%= a %>")({ a: 1 }), "1 <%= a %>");
  });
});

Deno.test("compat template refuses code where a name belongs", () => {
  for (const name of ["a = 1", "a){", "{a}", "[a]", "a,b", "a/**/", "a\n"]) {
    assertThrows(
      () => template("", { variable: name }),
      Error,
      "Invalid `variable` option passed into `_.template`",
    );
    assertThrows(
      () => template("", { imports: { [name]: 1 } }),
      Error,
      "Invalid `imports` option passed into `_.template`",
    );
  }
});

Deno.test("compat template keeps sourceURL on one line", () => {
  for (const lineBreak of "\n\r\u2028\u2029") {
    assertEquals(template("ok", { sourceURL: `a${lineBreak}throw 1` })(), "ok");
  }
});

Deno.test("compat template takes no inherited option", () => {
  const inherited = {
    variable: "a = 1",
    imports: { a: 1 },
    interpolate: /(typeof)/,
  };
  assertEquals(
    template("${typeof a}", Object.create(inherited))(),
    "undefined",
  );
  assertEquals(
    template("${typeof a}", { imports: Object.create({ a: 1 }) })(),
    "undefined",
  );
});

Deno.test("compat template can be passed to map", () => {
  const fills = ["${a}", "<%- a %>"].map(template);
  assert(fills.every((fill) => fill({ a: 1 }) === "1"));
});
