import { raw } from "@orogen/formats";
import { mountains, noise, normalize, Random } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { expectHeights } from "../testing/fields.js";
import { readText } from "../testing/files.js";

const LAYOUTS = [
  [8, "little"],
  [16, "little"],
  [16, "big"],
  [32, "little"],
  [32, "big"],
];

describe.each([[[129, 129]], [[128, 128]], [[256, 64]], [[90, 160]], [[131, 97]]])(
  "%j posts with no header",
  (size) => {
    const lands = [mountains({ size }), noise({ size, wavelength: 2000 })];

    it.each(LAYOUTS)("are found to be %i bits, %s-endian", async (bits, byteOrder) => {
      for (const land of lands) {
        const field = await readText("a.raw", raw.write(land, { bits, byteOrder }));
        expect(field.notices).toContain(
          `${size.join("×")} posts of ${bits} bits${bits > 8 ? `, ${byteOrder}-endian` : ""}`,
        );
        expectHeights(field.data, bits === 32 ? land.data : normalize(land, { max: 2 ** bits - 1 }).data, 0.51);
      }
    });

    it("are found where 8 bits were stretched to 16, or metres fill only part of them", async () => {
      for (const scale of [257, 1]) {
        const levels = Uint16Array.from(normalize(lands[0], { max: 255 }).data, (z) => scale * Math.round(z));
        expectHeights((await readText("a.raw", new Uint8Array(levels.buffer))).data, levels);
      }
    });

    it("are not taken for another size when cut short", async () => {
      const bytes = raw.write(lands[0]);
      for (let missing = 1; missing < 40; missing++)
        await expect(readText("a.r16", bytes.slice(0, -missing))).rejects.toThrow("truncated");
    });
  },
);

it("lists the candidates for what could be anything, and then obeys the options", async () => {
  const random = new Random(1);
  const bytes = Uint8Array.from({ length: 4096 }, () => random.uint32());
  await expect(readText("a.raw", bytes)).rejects.toThrow(/likeliest are \d+×\d+ posts of \d+ bits.*; or \d/);
  await expect(readText("a.raw", new Uint8Array(4096))).rejects.toThrow(
    /ambiguous.*32×32 posts of 32 bits.*64×64 posts of 8 bits/,
  );
  const field = await readText("a.raw", bytes, { size: [128, 16], depth: 16, endian: "big" });
  expect(field.get(1, 1)).toBe(256 * bytes[258] + bytes[259]);
  await expect(readText("a.raw", bytes, { size: 100 })).rejects.toThrow("make no 100×100 grid");
});

it("reads land that dips below 0 as signed", async () => {
  const metres = Int16Array.from(normalize(mountains({ size: 64 }), { min: -200, max: 300 }).data);
  expectHeights((await readText("a.r16", new Uint8Array(metres.buffer))).data, metres);
});
