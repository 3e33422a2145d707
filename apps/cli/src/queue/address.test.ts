import { expect, it } from "vitest";
import { parseQueueAddress } from "./address.js";

it.each([
  ["rediss://queue.example", { servername: "queue.example" }],
  ["rediss://127.0.0.1", {}],
  ["rediss://[::1]:6380", {}],
  ["redis://queue.example", undefined],
])("%s has the TLS settings %j", (address, tls) => {
  expect(parseQueueAddress(address).options.tls).toEqual(tls);
});
