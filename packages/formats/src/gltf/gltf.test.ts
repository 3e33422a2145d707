import { Document, WebIO } from "@gltf-transform/core";
import { readAsset, writeLandscape } from "@orogen/formats";
import { Random } from "@orogen/heightmap";
import { placementsOf, putLayer } from "@orogen/landscape";
import { describeWith } from "@orogen/tools/programs";
import { expectClose } from "@orogen/tools/property";
import { validateBytes } from "gltf-validator";
import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { Folder } from "../testing/files.js";
import { sampleSite } from "../testing/site.js";
import { fromLinear } from "./srgb.js";

const sample = await sampleSite();
const site = putLayer(sample, {
  id: "village",
  style: "village",
  polygons: [{ rings: sample.layers[0].polygons[0].rings.slice(0, 1) }],
  drawSurfaces: false,
});
const write = (options) => writeLandscape(site, { name: "a.glb", ...options });

it.each(["gpu", "nodes", "none"])("a landscape with %s instances passes the validator", async (instances) => {
  const { issues } = await validateBytes(await write({ instances }));
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
});

it("has a node for each placement, or the same as GPU instances", async () => {
  const all = placementsOf(site);
  const root = (await new WebIO().readBinary(await write({ instances: "nodes" }))).getRoot();
  const groups = root
    .listScenes()[0]
    .listChildren()
    .slice(2)
    .flatMap((layer) => layer.listChildren());
  const { json, resources } = await new WebIO().binaryToJSON(await write());
  const instanced = json.scenes[0].nodes
    .slice(2)
    .flatMap((layer) => json.nodes[layer].children)
    .map((node) => (json.nodes[node].children ?? [node]).map((each) => json.nodes[each]));
  const floats = (accessor) => {
    const { byteOffset, byteLength } = json.bufferViews[json.accessors[accessor].bufferView];
    return new Float32Array(Object.values(resources)[0].slice(byteOffset, byteOffset + byteLength).buffer);
  };
  expect(new Set(all.map(({ kind }) => kind)).size).toBe(4);
  for (const [index, { positions, rotations, scales, tints }] of site.layers
    .flatMap(({ id }) => all.filter(({ layer }) => layer === id))
    .entries()) {
    const nodes = groups[index].listChildren();
    expectClose(
      nodes.flatMap((node) => node.getTranslation()),
      positions,
      1e-4,
    );
    // Turned clockwise, its x axis swings from east to south.
    const eastward = nodes.flatMap((node, at) => [0, 2].map((axis) => node.getMatrix()[axis] / scales[3 * at]));
    expectClose(
      eastward,
      [...rotations].flatMap((degrees) => [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180))),
      1e-5,
    );
    const instances = instanced[index].flatMap(({ mesh, extensions }) => {
      const { baseColorFactor } = json.materials[json.meshes[mesh].primitives[0].material].pbrMetallicRoughness;
      const [moves, turns, sizes, shades] = Object.values(extensions.EXT_mesh_gpu_instancing.attributes).map(floats);
      return Array.from({ length: moves.length / 3 }, (_, at) => {
        const part = (values, width) => [...values.subarray(width * at, width * (at + 1))];
        const tint = part(shades, 3).map((shade, channel) => fromLinear(shade * baseColorFactor[channel]));
        return { place: [...part(moves, 3), ...part(turns, 4), ...part(sizes, 3)], tint, baseColorFactor };
      });
    });
    expect(instances.length).toBe(nodes.length);
    for (const [at, node] of nodes.entries()) {
      const place = [...node.getTranslation(), ...node.getRotation(), ...node.getScale()];
      const { tint, baseColorFactor } = instances.find((each) =>
        each.place.every((value, i) => Math.abs(value - place[i]) < 1e-4),
      );
      expect(tint).toEqual([...tints.subarray(3 * at, 3 * at + 3)]);
      // This is all that a loader sees which does not know `_COLOR_0`.
      expectClose(baseColorFactor.slice(0, 3).map(fromLinear), tint, 64);
    }
  }
});

it("paints the layers into the ground's texture, and scales its heights", async () => {
  const red = putLayer(sample, { id: "wood", surfaces: [{ color: "#ff0000", roughness: 0 }] });
  const [ground] = (await new WebIO().readBinary(await writeLandscape(red, { name: "a.glb" })))
    .getRoot()
    .listMeshes()[0]
    .listPrimitives();
  const { width, height, data } = PNG.sync.read(Buffer.from(ground.getMaterial().getBaseColorTexture().getImage()));
  const redAt = (east, south) =>
    data[4 * (Math.round(((south - 10) / 160) * height) * width + Math.round(((east - 15) / 330) * width))];
  expect([redAt(200, 120), redAt(120, 70) < 200]).toEqual([255, true]);
  expect(ground.getAttribute("POSITION").getMax([])[1]).toBeCloseTo(1.5 * sample.field.range().max, 4);
});

it("reads a model through its nodes, mirrored ones too", async () => {
  const document = new Document();
  const positions = document
    .createAccessor()
    .setType("VEC3")
    .setArray(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0))
    .setBuffer(document.createBuffer());
  const primitive = document
    .createPrimitive()
    .setAttribute("POSITION", positions)
    .setMaterial(document.createMaterial().setBaseColorFactor([1, 0.2159, 0, 1]));
  const child = document.createNode().setMesh(document.createMesh().addPrimitive(primitive)).setScale([-2, 3, 1]);
  document.createScene().addChild(document.createNode().setTranslation([0, 0, 5]).addChild(child));
  const bytes = await new WebIO().writeBinary(document);
  const [part] = (await readAsset(bytes)).figure.parts;
  expectClose(
    [...part.positions, ...part.normals.subarray(0, 3), ...part.colors.subarray(0, 3)],
    [0, 3, 5, -2, 0, 5, 0, 0, 5, 0, 0, 1, 255, 128, 0],
  );
  child.setRotation([0.1, 0.7, -0.1, 0.7]).getParentNode().setRotation([0, 0.6, 0, 0.8]).setScale([1, 2, 3]);
  const [{ positions: turned }] = (await readAsset(await new WebIO().writeBinary(document))).figure.parts;
  const matrix = child.getWorldMatrix();
  expectClose(
    turned.subarray(0, 6),
    [4, 5, 6, 0, 1, 2].map((at) => matrix[at] + matrix[12 + (at % 4)]),
    1e-5,
  );
  const random = new Random(1);
  for (let trial = 0; trial < 3000; trial++) {
    const outcome = await readAsset(bytes.with(random.uint32() % bytes.length, 48 + (random.uint32() % 10))).catch(
      (error) => error,
    );
    if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe("FormatError");
  }
  for (let length = 0; length < bytes.length - 4; length += 3)
    await expect(readAsset(bytes.subarray(0, length))).rejects.toHaveProperty("name", "FormatError");
});

describeWith("imagemagick", "Pictures beside ImageMagick", () => {
  it.each([
    "png32:a",
    "png8:a",
    "png64:a",
    "-colorspace gray png:a",
    "-alpha off -interlace png png24:a",
    "-alpha off bmp3:a",
    "-alpha off -colors 9 bmp3:a",
    "-alpha off -sampling-factor 1x1 jpg:a",
  ])("reads %s", async (output) => {
    const folder = new Folder();
    folder.run(`convert rose: -alpha set -region 9x9 -alpha transparent +region ${output}`);
    expectClose(
      (await readAsset(folder.bytes("a"))).picture.data,
      folder.run("convert a -depth 8 rgba:-"),
      output.includes("jpg") ? 6 : 1,
    );
  });
});
