import { readHeightfield, xyz } from "@orogen/formats";
import { noise } from "@orogen/heightmap";
import { expect, it } from "vitest";

const text = new TextDecoder().decode(await xyz.write(noise({ size: [400, 260] })));

/** What reading gives or throws, with its notices, and the most bytes that were asked for at once. */
async function outcomeOf(content, isInPieces) {
  const bytes = new TextEncoder().encode(content);
  const notices = [];
  let most = 0;
  const read = (into, at) => (into.set(bytes.subarray(at, at + into.length)), (most = Math.max(most, into.length)));
  const result = await readHeightfield(isInPieces ? { size: bytes.length, read } : bytes, {
    name: "a.xyz",
    onNotice: (notice) => notices.push(notice),
  }).then(
    (field) => [field.bounds, Buffer.from(field.data.buffer).toString("base64")],
    (error) => error.message,
  );
  return { outcome: [result, notices], isStreamed: most < bytes.length };
}

it.each([
  ["plain", text, true],
  [
    "with a header, CRLF and no last break",
    `y;x;z\r\n${text.replaceAll(" ", ";").replaceAll("\n", "\r\n").trimEnd()}`,
    true,
  ],
  ["with decimal commas", text.replaceAll(".", ","), true],
  ["with a byte-order mark", `\uFEFF${text}`, false],
  ["with a fault near its end", `${text}15 15 high\n`, false],
])("reads XYZ %s in pieces as it does whole", async (_, content, isStreamed) => {
  expect(await outcomeOf(content, true)).toEqual({ outcome: (await outcomeOf(content, false)).outcome, isStreamed });
});
