import {
  assert,
  assertEquals,
  assertNotStrictEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as peer from "es-toolkit";
import {
  type ToCamelCaseKeys,
  toCamelCaseKeys,
  type ToConstantCaseKeys,
  toConstantCaseKeys,
  type ToKebabCaseKeys,
  toKebabCaseKeys,
  type ToPascalCaseKeys,
  toPascalCaseKeys,
  type ToSnakeCaseKeys,
  toSnakeCaseKeys,
} from "@scope/toolkit/object";
import { check, fc } from "../_support/property.ts";
import { foreign } from "../_support/realm.ts";

const ALL = [
  toCamelCaseKeys,
  toPascalCaseKeys,
  toSnakeCaseKeys,
  toKebabCaseKeys,
  toConstantCaseKeys,
] as ((data: unknown) => unknown)[];

/** Each key in camel, Pascal, snake, kebab and constant case. */
// deno-fmt-ignore
const KEYS = {
  "userID": ["userId", "UserId", "user_id", "user-id", "USER_ID"],
  "userIDs": ["userIds", "UserIds", "user_ids", "user-ids", "USER_IDS"],
  "HTTPCode": ["httpCode", "HttpCode", "http_code", "http-code", "HTTP_CODE"],
  "line1": ["line1", "Line1", "line_1", "line-1", "LINE_1"],
  "URLsToFetch": ["urlsToFetch", "UrlsToFetch", "urls_to_fetch", "urls-to-fetch", "URLS_TO_FETCH"],
  "parseXMLFile": ["parseXmlFile", "ParseXmlFile", "parse_xml_file", "parse-xml-file", "PARSE_XML_FILE"],
  "URLAsText": ["urlAsText", "UrlAsText", "url_as_text", "url-as-text", "URL_AS_TEXT"],
  "IDIsSet": ["idIsSet", "IdIsSet", "id_is_set", "id-is-set", "ID_IS_SET"],
  "APIsById": ["apisById", "ApisById", "apis_by_id", "apis-by-id", "APIS_BY_ID"],
  "CPUIsIdle": ["cpuIsIdle", "CpuIsIdle", "cpu_is_idle", "cpu-is-idle", "CPU_IS_IDLE"],
  "clientIPIsValid": ["clientIpIsValid", "ClientIpIsValid", "client_ip_is_valid", "client-ip-is-valid", "CLIENT_IP_IS_VALID"],
  "LDAPIsOn": ["ldapIsOn", "LdapIsOn", "ldap_is_on", "ldap-is-on", "LDAP_IS_ON"],
  "RESTAPIsBy": ["restapisBy", "RestapisBy", "restapis_by", "restapis-by", "RESTAPIS_BY"],
  "SLAsBy": ["slasBy", "SlasBy", "slas_by", "slas-by", "SLAS_BY"],
  "1.5": ["1.5", "1.5", "1.5", "1.5", "1.5"],
  "-1e+21": ["-1e+21", "-1e+21", "-1e+21", "-1e+21", "-1e+21"],
  "HTTPUser": ["httpUser", "HttpUser", "http_user", "http-user", "HTTP_USER"],
  "isAString": ["isAString", "IsAString", "is_a_string", "is-a-string", "IS_A_STRING"],
  "a": ["a", "A", "a", "a", "A"],
  "A": ["a", "A", "a", "a", "A"],
  "aB": ["aB", "AB", "a_b", "a-b", "A_B"],
  "ABc": ["aBc", "ABc", "a_bc", "a-bc", "A_BC"],
  "ABs": ["abs", "Abs", "abs", "abs", "ABS"],
  "AB_s": ["abS", "AbS", "ab_s", "ab-s", "AB_S"],
  "As": ["as", "As", "as", "as", "AS"],
  "FIRST_NAME": ["firstName", "FirstName", "first_name", "first-name", "FIRST_NAME"],
  "__proto_ish__": ["protoIsh", "ProtoIsh", "proto_ish", "proto-ish", "PROTO_ISH"],
  "_id": ["id", "Id", "id", "id", "ID"],
  "$ref": ["ref", "Ref", "ref", "ref", "REF"],
  "$": ["", "", "", "", ""],
  "content-type": ["contentType", "ContentType", "content_type", "content-type", "CONTENT_TYPE"],
  "X-API-Key": ["xApiKey", "XApiKey", "x_api_key", "x-api-key", "X_API_KEY"],
  "a.b/c": ["aBC", "ABC", "a_b_c", "a-b-c", "A_B_C"],
  "13th": ["13th", "13th", "13th", "13th", "13TH"],
  "21stCentury": ["21stCentury", "21stCentury", "21st_century", "21st-century", "21ST_CENTURY"],
  "13TH_FLOOR": ["13thFloor", "13thFloor", "13th_floor", "13th-floor", "13TH_FLOOR"],
  "5things": ["5Things", "5Things", "5_things", "5-things", "5_THINGS"],
  "5THINGS": ["5Things", "5Things", "5_things", "5-things", "5_THINGS"],
  "1STep": ["1STep", "1STep", "1_s_tep", "1-s-tep", "1_S_TEP"],
  "the4thWall": ["the4thWall", "The4thWall", "the_4th_wall", "the-4th-wall", "THE_4TH_WALL"],
  "1st2": ["1st2", "1st2", "1st_2", "1st-2", "1ST_2"],
  "1990s": ["1990S", "1990S", "1990_s", "1990-s", "1990_S"],
  "sha256Sum": ["sha256Sum", "Sha256Sum", "sha_256_sum", "sha-256-sum", "SHA_256_SUM"],
  "HTML5Parser": ["html5Parser", "Html5Parser", "html_5_parser", "html-5-parser", "HTML_5_PARSER"],
  "i18n": ["i18N", "I18N", "i_18_n", "i-18-n", "I_18_N"],
  "B2B": ["b2B", "B2B", "b_2_b", "b-2-b", "B_2_B"],
  "2FA": ["2Fa", "2Fa", "2_fa", "2-fa", "2_FA"],
  "v1.20": ["v120", "V120", "v_1_20", "v-1-20", "V_1_20"],
  "it's": ["itS", "ItS", "it_s", "it-s", "IT_S"],
  "crèmeBrûlée": ["crèmeBrûlée", "CrèmeBrûlée", "crème_brûlée", "crème-brûlée", "CRÈME_BRÛLÉE"],
  "моёИмя": ["моёИмя", "МоёИмя", "моё_имя", "моё-имя", "МОЁ_ИМЯ"],
  "größeMaß": ["größeMaß", "GrößeMaß", "größe_maß", "größe-maß", "GRÖSSE_MASS"],
  "a_ßa": ["aSSa", "ASSa", "a_ßa", "a-ßa", "A_SSA"],
  "İzİz": ["i̇zİz", "İzİz", "i̇z_i̇z", "i̇z-i̇z", "İZ_İZ"],
  "ΟΔΟΣ_ΩΣ": ["οδοςΩς", "ΟδοςΩς", "οδος_ως", "οδος-ως", "ΟΔΟΣ_ΩΣ"],
  "aǅe": ["aǄe", "AǄe", "a_ǆe", "a-ǆe", "A_ǄE"],
  "theQuickBrownFoxJumpsOverTheLazyDogAndKeepsOnRunningUntilTheEndOfThisVeryLongKey": ["theQuickBrownFoxJumpsOverTheLazyDogAndKeepsOnRunningUntilTheEndOfThisVeryLongKey", "TheQuickBrownFoxJumpsOverTheLazyDogAndKeepsOnRunningUntilTheEndOfThisVeryLongKey", "the_quick_brown_fox_jumps_over_the_lazy_dog_and_keeps_on_running_until_the_end_of_this_very_long_key", "the-quick-brown-fox-jumps-over-the-lazy-dog-and-keeps-on-running-until-the-end-of-this-very-long-key", "THE_QUICK_BROWN_FOX_JUMPS_OVER_THE_LAZY_DOG_AND_KEEPS_ON_RUNNING_UNTIL_THE_END_OF_THIS_VERY_LONG_KEY"],
  "": ["", "", "", "", ""],
  " two  words ": ["twoWords", "TwoWords", "two_words", "two-words", "TWO_WORDS"],
} as const;

type Converted<T> = readonly [
  keyof ToCamelCaseKeys<T>,
  keyof ToPascalCaseKeys<T>,
  keyof ToSnakeCaseKeys<T>,
  keyof ToKebabCaseKeys<T>,
  keyof ToConstantCaseKeys<T>,
];

Deno.test("the keys of the type are the keys of the value", () => {
  type Table = typeof KEYS;
  type Wrong = {
    [Key in keyof Table]: IsExact<Converted<Record<Key, 0>>, Table[Key]> extends
      true ? never : Key;
  }[keyof Table];
  assertType<IsExact<Wrong, never>>(true);
  for (const [key, expected] of Object.entries(KEYS)) {
    assertEquals(
      ALL.flatMap((convert) => Object.keys(convert({ [key]: 0 })!)),
      [...expected],
    );
  }
});

Deno.test("a key that types cannot split widens to string", () => {
  const result = toSnakeCaseKeys({ "नमस्ते दुनिया": 1, "aⅧ": 2 });
  assertType<IsExact<typeof result, { [key: string]: number }>>(true);
  assertEquals(result, { "नमस्ते_दुनिया": 1, "a_ⅷ": 2 });
  assertType<
    IsExact<
      ToCamelCaseKeys<Record<string, { a_b: 1 }>>,
      Record<string, { aB: 1 }>
    >
  >(true);
  assertType<
    IsExact<ToCamelCaseKeys<Record<`x_${string}`, 1>>, { [key: string]: 1 }>
  >(true);
});

Deno.test("the types keep modifiers, tuples, unions, numbers and recursion", () => {
  interface Node {
    readonly node_id: string & { brand: 1 };
    child_nodes?: readonly Node[];
    a_pair: [{ x_y: 1 }, { z_z: 2 }?];
    on_done(): void;
    any_thing: unknown;
    one_of: { a_a: 1 } | null;
    7: true;
  }
  type Result = ToCamelCaseKeys<Node>;
  assertType<
    IsExact<Omit<Result, "childNodes">, {
      readonly nodeId: string & { brand: 1 };
      aPair: [{ xY: 1 }, { zZ: 2 }?];
      onDone: () => void;
      anyThing: unknown;
      oneOf: { aA: 1 } | null;
      7: true;
    }>
  >(true);
  assertType<IsExact<Result["childNodes"], readonly Result[] | undefined>>(
    true,
  );
  assertType<IsExact<ToCamelCaseKeys<[{ a_b: 1 }?]>, [{ aB: 1 }?]>>(true);
  type Json = string | Json[] | { [key: string]: Json };
  const json: Json = toSnakeCaseKeys([{ aB: "c" }] as Json);
  assertEquals(json, [{ a_b: "c" }]);
});

Deno.test("what is not a plain object or an array is kept, with its type", () => {
  class Account {
    #secret = 1;
    get ownerName() {
      return this.#secret;
    }
  }
  const kept = {
    a: new Date(),
    b: new Map([["aB", { cD: 1 }]]),
    c: /x/,
    d: new Error(),
    e: new URL("file:///"),
    f: new Uint8Array(1),
    g: new Account(),
    h: () => 1,
    i: new Blob([]),
    j: Promise.resolve(),
  };
  const result = toSnakeCaseKeys(kept);
  assertType<IsExact<typeof result, typeof kept>>(true);
  for (const [key, value] of Object.entries(kept)) {
    assertStrictEquals(Reflect.get(result, key), value);
  }
  assertEquals([null, undefined, "aB", 1].map(toSnakeCaseKeys), [
    null,
    undefined,
    "aB",
    1,
  ]);
});

Deno.test("key case agrees with es-toolkit, and leaves its input alone", () => {
  const key = fc.string({
    unit: fc.constantFrom(..."abAB1_- é"),
    maxLength: 6,
  });
  const peers = [
    peer.toCamelCaseKeys,
    peer.toPascalCaseKeys,
    peer.toSnakeCaseKeys,
    peer.toKebabCaseKeys,
    peer.toConstantCaseKeys,
  ] as typeof ALL;
  check(
    fc.property(fc.anything({ key, withDate: true, withMap: true }), (data) => {
      const before = fc.stringify(data);
      ALL.forEach((convert, i) =>
        assertEquals(fc.stringify(convert(data)), fc.stringify(peers[i](data)))
      );
      assertEquals(fc.stringify(data), before);
    }),
  );
});

Deno.test("of colliding keys, the last value wins", () => {
  const result = toCamelCaseKeys({ user_id: 1, z: 0, userID: "2" });
  assertType<IsExact<typeof result.userId, number | string>>(true);
  assertEquals(Object.entries(result), [["userId", "2"], ["z", 0]]);
});

Deno.test("the names of Object.prototype are ordinary keys", () => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  const data = JSON.parse(
    '{"__proto__":{"a_b":1},"constructor":{"prototype":{"c":2}},"to_string":3}',
  );
  assertEquals(
    JSON.stringify(toCamelCaseKeys(data)),
    '{"proto":{"aB":1},"constructor":{"prototype":{"c":2}},"toString":3}',
  );
  for (const convert of ALL) {
    assertStrictEquals(Object.getPrototypeOf(convert(data)), Object.prototype);
  }
  assertEquals(Object.getOwnPropertyDescriptors(Object.prototype), before);
});

Deno.test("key case keeps cycles, shared parts and holes, but no symbol keys", () => {
  interface Ring {
    all_links: Ring[];
  }
  const ring: Ring = { all_links: [], ...{ [Symbol()]: 1 } };
  ring.all_links[1] = ring;
  ring.all_links[2] = ring;
  const copy = toCamelCaseKeys(ring);
  assertNotStrictEquals<unknown>(copy, ring);
  assert(copy.allLinks[1] === copy && copy.allLinks[2] === copy);
  assertEquals(Object.keys(copy.allLinks), ["1", "2"]);
  assertEquals(Reflect.ownKeys(copy), ["allLinks"]);
});

Deno.test("key case reads other realms and objects with no prototype", () => {
  assertEquals(
    toCamelCaseKeys(foreign("{ a_b: [{ __proto__: null, c_d: 1 }] }")),
    { aB: [{ cD: 1 }] },
  );
});

Deno.test("key case takes 100,000 levels and 200,000 items", () => {
  let data: unknown = null;
  for (let i = 0; i < 50_000; i++) data = { next_one: [data] };
  for (const convert of ALL) {
    let depth = 0;
    for (let node = convert(data); node; node = Object.values(node)[0]) depth++;
    assertEquals(depth, 100_000);
  }
  const rows = toCamelCaseKeys(
    Array.from({ length: 2e5 }, (_, row_id) => ({ row_id })),
  );
  assertEquals(rows.at(-1), { rowId: 199_999 });
});

Deno.test("a key that spells a number stays as it is", () => {
  const data = { "1.5": "a", 15: "b", "-1": "c", 1: "d", "+1": "e", ".1": "f" };
  for (const convert of ALL) assertEquals(convert(data), data);
});

/** Each key in snake case, with digits kept with their letters. */
const WITH_DIGITS = {
  line1: "line1",
  sha256Sum: "sha256_sum",
  HTML5Parser: "html5_parser",
  EC2instance: "ec2instance",
  EC2AMIsBy: "ec2amis_by",
  point3D: "point3_d",
  "2FA": "2fa",
  "2Fast": "2_fast",
  "v1.20": "v1_20",
  IDs2: "ids2",
} as const;

Deno.test("with splitDigits off, the keys of the type are the keys of the value", () => {
  type Table = typeof WITH_DIGITS;
  type Found = {
    readonly [Key in keyof Table]: keyof ToSnakeCaseKeys<
      Record<Key, 0>,
      { splitDigits: false }
    >;
  };
  assertType<IsExact<Found, Table>>(true);
  assertEquals(
    Object.keys(toSnakeCaseKeys(WITH_DIGITS, { splitDigits: false })),
    Object.values(WITH_DIGITS),
  );
});

Deno.test("keep leaves keys as they are at any depth, and converts what is under them", () => {
  const data = { _id: [{ _id: 1, $a: 2, $b: 3, x_y: 4, z_z: 5 }] };
  const keep = ["_id", /^\$/g, foreign("/^z/")];
  assertEquals<unknown>(toCamelCaseKeys(data, { keep }), {
    _id: [{ _id: 1, $a: 2, $b: 3, xY: 4, z_z: 5 }],
  });
  const odd = JSON.parse('{"__proto__":{"a_b":1}}');
  const kept = toCamelCaseKeys(odd, { keep: ["__proto__"] });
  assertEquals(JSON.stringify(kept), '{"__proto__":{"aB":1}}');
});

Deno.test("key case names a bad option", () => {
  for (
    const [options, message] of [
      [{ keep: "_id" }, "keep must be an array"],
      [{ keep: [1] }, "keep[0] must be a string or a RegExp: got 1"],
      [{ splitDigits: "no" }, "splitDigits must be a boolean"],
    ] as const
  ) {
    assertThrows(
      () => toCamelCaseKeys({}, options as never),
      TypeError,
      message,
    );
  }
});

Deno.test("key case keeps raw JSON, where the runtime has it", () => {
  const { rawJSON = Number } = JSON as { rawJSON?: (text: string) => unknown };
  const big = rawJSON("12345678901234567890");
  assertStrictEquals(toSnakeCaseKeys({ bigId: big }).big_id, big);
});

Deno.test("key case copies a sparse array by its items, not its length", () => {
  const sparse: { a_b: number }[] = [];
  sparse[4e9] = { a_b: 1 };
  assertEquals(Object.entries(toCamelCaseKeys(sparse)), [
    ["4000000000", { aB: 1 }],
  ]);
});
