import { pictureToPng } from "@orogen/formats";
import { placementsOf } from "@orogen/landscape";
import { createInterface, G2_NULLHEIGHT, MAXINT } from "@orogen/plugin-host/genesis";
import { afterAll, beforeEach, describe, expect, it } from "vitest";
import { DIALECTS, hills, hostWith, site } from "../testing/hosts.js";

const files = [{ name: "Oak.BMP", bytes: Uint8Array.of(1) }];

describe("the callbacks", () => {
  const called = new Set();
  const before = structuredClone(site);
  let g2, result, notices;
  beforeEach(() => {
    notices = [];
    const made = createInterface(site, {
      files,
      onNotice: (notice) => notices.push(notice),
      onUpdate: () => notices.push("update"),
    });
    g2 = new Proxy(made.g2, { get: (all, name) => called.add(name) && all[name] });
    result = made.result;
  });
  afterAll(() => {
    expect(structuredClone(site)).toEqual(before);
    expect(
      Object.keys(createInterface(site).g2).filter((name) => name.startsWith("GLG") && called.has(name)),
    ).toHaveLength(32);
  });

  it("get and set the parameters, but not those that are read-only", () => {
    const parameters = g2.GLGGetParameters();
    expect(parameters).toMatchObject({
      GridWidth: 12,
      GridHeight: 9,
      GridSpacingX: 10,
      GeoRef: [90, 0, 0, 120],
      MaxHeight: hills.range().max,
      TerrainLayersCount: 2,
      PlantCount: 2,
      PolygonCount: 1,
      LineCount: 1,
      ModelCount: 1,
    });
    expect(
      g2.GLGSetParameters({
        ...parameters,
        GridWidth: 3,
        GridSpacingY: 20,
        VerticalScale: 2,
        GeoRef: [1180, 500, 1000, 620],
      }),
    ).toBe(true);
    expect(result()).toMatchObject({
      verticalScale: 2,
      field: {
        width: 12,
        data: hills.data,
        spacing: { x: 10, y: 20 },
        georeference: { west: 500, north: 1180, cellWidth: 10, cellHeight: 20 },
      },
    });
  });

  it("get and set the view, with y up", () => {
    expect(g2.GLGSetViewingParameters({ CameraPosition: [1, 500, 3], LightAzimuth: -90, Perspective: 30 })).toBe(true);
    expect(result().view).toMatchObject({ camera: [1, 3, 500], sunAzimuth: 270, fieldOfView: 30 });
    expect(g2.GLGGetViewingParameters()).toMatchObject({
      CameraPosition: [1, 500, 3],
      TargetPosition: [60, expect.any(Number), 45],
      LightAltitude: 24,
    });
  });

  it("make a grid, and get and set its points and water", () => {
    expect([g2.GLGGetPointHeight(3, 2), g2.GLGSetPointHeight(3, 2, 7), g2.GLGGetPointHeight(3, 2)]).toEqual([
      hills.get(3, 2),
      undefined,
      7,
    ]);
    expect([
      g2.GLGGetPointWater(1, 0),
      g2.GLGSetPointWater(1, 0, true),
      g2.GLGGetPointWater(1, 0),
      g2.GLGGetPointWater(0, 1),
    ]).toEqual([false, true, true, false]);
    expect([result().field.get(3, 2), result().water.get(1, 0)]).toEqual([7, 1]);
    expect([g2.GLGCreateNewGrid(2, 1, 5, 6), g2.GLGGetPointHeight(1, 0), g2.GLGGetPointWater(1, 0)]).toEqual([
      true,
      G2_NULLHEIGHT,
      false,
    ]);
    expect([g2.GLGSetHeightField(2, [G2_NULLHEIGHT, 4]), [...g2.GLGGetHeightField(2)]]).toEqual([
      true,
      [G2_NULLHEIGHT, 4],
    ]);
    expect(result().field).toMatchObject({ data: Float32Array.of(NaN, 4), spacing: { x: 5, y: 6 } });
    g2.GLGUpdateChildren();
    expect(notices).toEqual(["update"]);
  });

  it("change nothing by a Get and a Set, not even what a struct cannot tell", () => {
    for (const name of ["TerrainLayerInfo", "PlantInfo", "UrbanPlan"])
      expect(g2[`GLGSet${name}`](0, g2[`GLGGet${name}`](0))).toBe(true);
    for (const name of ["Parameters", "ViewingParameters"])
      expect(g2[`GLGSet${name}`](g2[`GLGGet${name}`]())).toBe(true);
    expect(result()).toEqual(site);
  });

  it("create plants, plans and layers that have their effects", () => {
    const plant = { ID: 77, Name: "Old Oak", NearFileName: "C:\\plants\\oak.bmp" };
    expect([
      g2.GLGCreateNewPlant(plant),
      plant.ID,
      g2.GLGCreateNewPlant({ Name: "Old Oak" }),
      g2.GLGSetPlantInfo(3, { Name: "Elm" }),
    ]).toEqual([2, 2, 3, true]);
    expect([2, 3].map((index) => g2.GLGGetPlantInfo(index))).toMatchObject([
      { NearFileName: "Oak.BMP", FarFileName: "" },
      { ID: 3, Name: "Elm" },
    ]);
    expect([
      g2.GLGCreateNewUrbanPlan({ Name: "Docks", SizeX: 40, SizeY: 30, Zone: 3 }),
      g2.GLGSetUrbanPlan(1, { Height: 6 }),
    ]).toEqual([1, true]);
    expect(g2.GLGGetUrbanPlan(1)).toMatchObject({ SizeX: 40, SizeY: 30, Height: 6, Zone: 3 });
    const layer = {
      Name: "Park",
      Plants: [{ ID: 3, Size: 5, Density: 900 }],
      Surface: [{}, { PrimaryColor: [1, 0, 0, 1], Shininess: 0 }],
      UrbanID: 1,
      DrawUrban: false,
    };
    expect([
      g2.GLGCreateNewTerrainLayer(layer),
      g2.GLGSetTerrainLayerInfo(2, { LineWidth: 9, PolygonLineOnly: true }),
    ]).toEqual([2, true]);
    expect(g2.GLGGetTerrainLayerInfo(2)).toMatchObject({
      SurfaceCount: 4,
      Surface: { length: 4 },
      Plants: [layer.Plants[0], { ID: -1 }, { ID: -1 }, { ID: -1 }],
      UrbanID: 1,
      LineWidth: 9,
    });
    expect(result().layers[2]).toMatchObject({
      id: "park",
      edgesOnly: true,
      urbanPlan: "docks",
      surfaces: [{ color: "#00000000" }, { color: "#ff0000", minSlope: 15 }],
    });
    g2.GLGSetHeightField(108, new Float32Array(108));
    g2.GLGAddLine({ TerrainLayerID: 2, Coordinates: [10, 70, 60, 70] });
    expect(placementsOf(result()).find((placements) => placements.layer === "park")).toMatchObject({
      source: "old-oak-2",
      count: 30,
    });
  });

  it("add, get and delete shapes, counted across the layers", () => {
    expect([
      g2.GLGAddPolygon({ TerrainLayerID: 1, CoordinateCount: 3, Coordinates: [1, 2, 3, 4, 5, 0, 99, 99] }),
      g2.GLGAddLine({ TerrainLayerID: 0, Coordinates: Float32Array.of(0, 1, 2, 3) }),
      g2.GLGAddModel({ TerrainLayerID: 0, x: 7, y: 8, Size: 2, Rotation: 90 }),
    ]).toEqual([1, 1, 1]);
    expect([g2.GLGGetPolygonInfo(1), g2.GLGGetLineInfo(1)]).toEqual([
      { ID: 1, Deleted: false, TerrainLayerID: 1, CoordinateCount: 3 },
      { ID: 1, Deleted: false, TerrainLayerID: 0, CoordinateCount: 2 },
    ]);
    expect([[...g2.GLGGetPolygonCoordinates(0).Coordinates], [...g2.GLGGetLineCoordinates(0).Coordinates]]).toEqual([
      [0, 0, 90, 0, 90, 70],
      [1, 2, 3, 4],
    ]);
    expect([g2.GLGGetModelInfo(0), g2.GLGGetModelInfo(1)]).toMatchObject([
      { x: 5, y: 6, Size: 4, TerrainLayerID: 1 },
      { Size: 2, Rotation: 90 },
    ]);
    expect([
      g2.GLGDeleteAllPolygonsInLayer(1),
      g2.GLGDeleteAllLinesInLayer(1),
      g2.GLGDeleteAllModelsInLayer(1),
      g2.GLGGetLineInfo(1),
    ]).toEqual([true, true, true, false]);
    expect(result().layers).toMatchObject([
      {
        polygons: site.layers[0].polygons,
        lines: [
          {
            points: [
              [0, 1],
              [2, 3],
            ],
          },
        ],
        models: [{ position: [7, 8] }],
      },
      { polygons: [], lines: [], models: [] },
    ]);
  });

  it.each([
    ["GLGSetParameters", [{ GridSpacingX: 0, VerticalScale: 2 }], false, "spacing must be a positive"],
    ["GLGSetParameters", [{ GeoRef: [0, 0, 9, 9] }], false, "GeoRef must be"],
    ["GLGSetParameters", [null, {}], false, "no self argument"],
    ["GLGSetViewingParameters", [{ Perspective: 400 }], false, "fieldOfView"],
    ["GLGCreateNewGrid", [1e6, 1e6, 1, 1], false, "past the limit"],
    ["GLGGetPointHeight", [12, 0], -MAXINT],
    ["GLGSetPointHeight", [0, -1, 5], -MAXINT],
    ["GLGSetPointHeight", [0, 0, Infinity], -MAXINT, "float32"],
    ["GLGGetPointWater", [0.5, 0], false],
    ["GLGSetPointWater", [0, 9, true], false],
    ["GLGGetHeightField", [107], false],
    ["GLGSetHeightField", [108, [1]], false, "has 108 posts"],
    ["GLGSetHeightField", [108, Array(108)], false, "height 0 is no finite number"],
    ["GLGGetTerrainLayerInfo", [2], false],
    ["GLGSetTerrainLayerInfo", [-1, {}], false],
    ["GLGSetTerrainLayerInfo", [0, { Name: "x", Plants: [{ ID: 9 }] }], false, "no plant with the ID 9"],
    ["GLGCreateNewTerrainLayer", [{ ModelSource: "oak.bmp", UrbanID: 5 }], -1, "no urban plan with the ID 5"],
    ["GLGCreateNewTerrainLayer", [{ Linewidth: 5 }], -1, "no field Linewidth"],
    ["GLGGetPlantInfo", ["length"], false],
    ["GLGSetPlantInfo", [2, {}], false],
    ["GLGCreateNewPlant", [{ FarFileName: "elm.bmp" }], -1, "elm.bmp is neither in the project nor among the files"],
    ["GLGGetUrbanPlan", [1], false],
    ["GLGSetUrbanPlan", [0, { Zone: 5 }], false, "Zone must be from 0 to 4"],
    ["GLGCreateNewUrbanPlan", [{ SizeX: -1 }], -1, "size must be"],
    ...["Polygons", "Lines", "Models"].map((kind) => [`GLGDeleteAll${kind}InLayer`, [2], false]),
    ...["PolygonInfo", "PolygonCoordinates", "LineInfo", "LineCoordinates", "ModelInfo"].map((name) => [
      `GLGGet${name}`,
      [1],
      false,
    ]),
    [
      "GLGAddPolygon",
      [{ TerrainLayerID: 2, Coordinates: [0, 0, 1, 0, 1, 1] }],
      -1,
      "no layer with the TerrainLayerID 2",
    ],
    [
      "GLGAddPolygon",
      [{ TerrainLayerID: 0, CoordinateCount: 4, Coordinates: [0, 0, 1, 0, 1, 1] }],
      -1,
      "for each of its CoordinateCount",
    ],
    ["GLGAddLine", [{ TerrainLayerID: 0, Coordinates: [0, 0, NaN, 0] }], -1, "finite"],
    ["GLGAddModel", [{ TerrainLayerID: 0, x: 1 }], -1, "numbers for x, y"],
  ])("%s(%j) fails, and changes nothing", (name, args, failure, cause) => {
    expect([g2[name](...args), notices]).toEqual([failure, cause ? [expect.stringContaining(cause)] : []]);
    expect(result()).toEqual(site);
  });
});

describe("a plugin", () => {
  it("may be for version 1 or 2 of the SDK, and no other", async () => {
    const forVersion = (version) =>
      hostWith({ "p.js": DIALECTS.genesis("").replace("version: 2", `version: ${version}`) });
    expect((await forVersion(1)).commands).toMatchObject([{ id: "p", title: "P" }]);
    await expect(forVersion(3)).rejects.toThrow("only 1 and 2 are known");
    await expect(hostWith({ "p.js": "export function RunPlugin() {}" })).rejects.toThrow(
      "must export the function DescribePlugin",
    );
    await expect(hostWith({ "old.GLG": "" })).rejects.toThrow(/ported to JavaScript.*docs\/plugins.md/);
  });

  it("has the pictures that it names decoded, or fails", async () => {
    const host = await hostWith({ "p.js": DIALECTS.genesis('g2.GLGSetPlantInfo(0, { NearFileName: "oak.bmp" })') });
    const picture = { width: 1, height: 1, data: Uint8ClampedArray.of(1, 2, 3, 255) };
    expect(
      (await host.run("p", site, { files: [{ name: "oak.bmp", bytes: pictureToPng(picture) }] })).assets.get("oak.bmp")
        .picture,
    ).toEqual(picture);
    await expect(host.run("p", site, { files })).rejects.toThrow("plugin p.js: its asset Oak.BMP cannot be read");
  });
});

it.each([
  ["Plant", "PlantInfo", "plants"],
  ["UrbanPlan", "UrbanPlan", "urbanPlans"],
])("takes the struct's GlG spellings for a %s", (kind, info, list) => {
  const { g2, result } = createInterface(site);
  const index = g2[`GlGCreateNew${kind}`]({ Name: "First" });
  expect([index, g2[`GlGGet${info}`](index).Name]).toEqual([site[list].length, "First"]);
  expect(g2[`GlGSet${info}`](index, { Name: "Second" })).toBe(true);
  expect(result()[list][index].name).toBe("Second");
});
