import { readFileSync } from "node:fs";
import { readLandscape, writeLandscape } from "@orogen/formats";
import { Heightfield, Random } from "@orogen/heightmap";
import { createLandscape } from "@orogen/landscape";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { sampleSite } from "../testing/site.js";

const site = await sampleSite();
const save = (landscape) => writeLandscape(landscape, { name: "a.orogen" });

/** Zipped again as a person would, with the manifest last. */
async function edited(change) {
  const { "orogen.json": text, ...files } = unzipSync(await save(site));
  const manifest = JSON.parse(strFromU8(text));
  change(manifest, files);
  return zipSync({ ...files, "orogen.json": strToU8(JSON.stringify(manifest, null, 2)) });
}

it("comes back with nothing changed, and saves to the same bytes again", async () => {
  const bytes = await save(site);
  const back = await readLandscape(bytes);
  expect(back).toEqual(site);
  expect(await save(back)).toEqual(bytes);
  expect(await readLandscape(await edited(() => {}))).toEqual(site);
});

it("keeps every bit of the heights, those of NaNs and of −0 too", async () => {
  const random = new Random(1);
  const bits = Uint32Array.from(
    { length: 999 },
    (_, at) => [0x80000000, 0x7fa00001, 0xff800000, 1][at] ?? random.uint32(),
  );
  const { field } = await readLandscape(
    await save(createLandscape(new Heightfield({ width: 37, height: 27, data: new Float32Array(bits.buffer) }))),
  );
  expect(new Uint32Array(field.data.buffer)).toEqual(bits);
});

// That file is what version 1 wrote. It is never written again.
it("opens a file of version 1 whole", async () => {
  const { assets, ...rest } = await readLandscape(
    readFileSync(new URL("../testing/version-1.orogen", import.meta.url)),
  );
  expect(rest).toEqual({ ...site, assets: undefined });
  for (const [name, { picture, figure }] of site.assets)
    expect([assets.get(name).picture, assets.get(name).figure]).toEqual([picture, figure]);
});

it.each([
  [
    (manifest) => Object.assign(manifest, { version: 2, field: null }),
    "it is a project of version 2, and this Orogen reads up to version 1. Update Orogen",
  ],
  [(manifest) => (manifest.layers[0].urbanPlan = "gone"), "in orogen.json, layers[0].urbanPlan names no urban plan"],
  [(manifest) => (manifest.clouds = 1), "clouds is not known"],
  [(manifest) => (manifest.field.width = 1e9), "past the limit"],
  [(manifest) => (manifest.field.width = 16000), "which are not 16000×9 floats"],
  [(_, files) => delete files["assets/hut.glb"], "assets/hut.glb is missing"],
])("refuses a newer or damaged file: %#", async (change, message) => {
  await expect(readLandscape(await edited(change))).rejects.toThrow(message);
});

it("keeps an asset that it cannot draw, and says what it cannot keep", async () => {
  const notices = [];
  const options = { onNotice: (notice) => notices.push(notice) };
  const back = await readLandscape(
    await edited((_, files) =>
      Object.assign(files, { "assets/hut.glb": Uint8Array.of(7), "notes.txt": Uint8Array.of(8) }),
    ),
    options,
  );
  await writeLandscape(back, { name: "a.tif", ...options });
  expect(unzipSync(await save(back))["assets/hut.glb"]).toEqual(Uint8Array.of(7));
  expect(notices.join("\n")).toMatch(/hut.glb cannot be drawn.*\n.*does not name notes.txt.*\n.*heights alone/);
});
