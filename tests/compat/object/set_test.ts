// deno-lint-ignore-file no-explicit-any
import { assertEquals } from "@std/assert";
import * as compat from "@scope/toolkit/compat";

const _: any = compat;

Deno.test("compat set takes the name of an inherited method as a new key", () => {
  assertEquals(_.set({}, "valueOf.count", 1), { valueOf: { count: 1 } });
});

Deno.test("compat set writes into the program's own functions and prototypes", () => {
  const client = () => {};
  class Service {
    bound = client.bind(null);
    get client() {
      return client;
    }
  }
  const service = new Service();
  _.set(service, "client.retries", 1);
  _.set(service, "bound.retries", 2);
  _.set(Service.prototype, "retries", 3);
  assertEquals([client, service.bound, service].map((o: any) => o.retries), [
    1,
    2,
    3,
  ]);
});
