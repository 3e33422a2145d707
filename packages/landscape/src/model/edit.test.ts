import { crop, Heightfield, join, move } from "@orogen/heightmap";
import {
  addShapes,
  createLandscape,
  editLandscape,
  georeferenceOf,
  LandscapeError,
  layerStyles,
  putLayer,
  putPlant,
  putUrbanPlan,
  removeLayer,
} from "@orogen/landscape";
import { expect, it } from "vitest";
import { box, hills, plain } from "../testing/land.js";

const start = createLandscape(hills, {
  layers: [
    { id: "wood", style: "forest", polygons: [{ rings: [box(0, 0, 99, 99)] }] },
    {
      id: "way",
      style: "road",
      lines: [
        {
          points: [
            [0, 0],
            [50, 9],
          ],
        },
      ],
    },
  ],
  recipe: { text: "{}" },
});

it("shares all that an edit leaves alone, and changes nothing", () => {
  const before = structuredClone(start);
  const edited = addShapes(putLayer(start, { id: "way", lineWidth: 20 }), "way", {
    lines: [{ points: box(1, 2, 3, 4) }],
  });
  for (const pick of [
    (l) => l.field,
    (l) => l.plants,
    (l) => l.assets,
    (l) => l.layers[0],
    (l) => l.layers[1].polygons,
    (l) => l.layers[1].lines[0],
  ])
    expect(pick(edited)).toBe(pick(start));
  expect(edited.layers[1]).toMatchObject({ lineWidth: 20, surfaces: start.layers[1].surfaces, lines: { length: 2 } });
  expect(putPlant(start, { id: "conifer", color: "#000000" }).layers).toBe(start.layers);
  expect(removeLayer(start, "wood").layers).toEqual([start.layers[1]]);
  expect(structuredClone(start)).toEqual(before);
});

it("copies in the stock plants and plans that are named, for every style", () => {
  const all = createLandscape(plain, { layers: layerStyles.map((style) => ({ id: style, style })) });
  expect([all.plants.length, all.urbanPlans.length, start.plants.map(({ id }) => id)]).toEqual([
    4,
    5,
    ["conifer", "broadleaf"],
  ]);
  expect(putLayer(start, { id: "way", style: "path" }).layers[1]).toMatchObject({
    lineWidth: 3,
    lines: start.layers[1].lines,
  });
});

it("replaces the effects of an old style, and never the shapes", () => {
  const restyled = putLayer(putLayer(start, { id: "wood", name: "Wood", style: "lake" }), {
    id: "wood",
    style: "meadow",
    polygons: undefined,
  });
  expect(restyled.layers[0]).toMatchObject({ name: "Wood", isWater: false, plants: [], polygons: { length: 1 } });
});

it("keeps water where it is on the map under a new field, and marks the recipe", () => {
  const water = hills.with({ data: hills.data.map((height) => +(height > 0)) });
  const area = { x: 7, y: 3, size: [40, 30] };
  const cropped = editLandscape(editLandscape(start, { water }), { field: crop(hills, area) });
  expect([cropped.water.data, cropped.recipe.isOutdated, start.recipe.isOutdated]).toEqual([
    crop(water, area).data,
    true,
    false,
  ]);
});

it.each([
  ["crop", (land) => crop(land, { x: 7, y: 3, size: [40, 30] })],
  ["move", (land) => move(land, { x: 4, y: -2 })],
  ["join to the south", (land) => join(land, { other: land, side: "south", overlap: 0 })],
  ["join to the west", (land) => join(land, { other: land, side: "west", overlap: 0 })],
])("keeps the ground under a place through %s, on land that has no position", (_, change) => {
  const land = hills.with({ georeference: undefined });
  function heightAt(field, [x, y]) {
    const { west, north, cellWidth, cellHeight } = georeferenceOf(field);
    return field.get(Math.floor((x - west) / cellWidth), Math.floor((north - y) / cellHeight));
  }
  const place = [20.5 * land.spacing.x, 60.5 * land.spacing.y];
  expect(heightAt(change(land), place)).toBe(heightAt(land, place));
});

it("puts a water mask on the grid of the field, wherever it says it lies", () => {
  const georeference = { west: 5e5, north: 5e6, cellWidth: 1, cellHeight: 1 };
  const { water } = createLandscape(hills, { water: hills.with({ georeference, spacing: 1 }) });
  expect(water).toEqual(hills);
});

it.each([
  [
    () => putLayer(start, { id: "a", plants: [{ plant: "conifr" }] }),
    'layers[2].plants[0].plant names no plant: "conifr". Did you mean "conifer"?',
  ],
  [() => putLayer(start, { id: "a", urbanPlan: "x" }), "layers[2].urbanPlan names no urban plan"],
  [() => putLayer(start, { id: "a", model: "hut.glb" }), "layers[2].model names no asset"],
  [() => putLayer(start, { id: "a", style: "forrest" }), 'Did you mean "forest"?'],
  [() => putLayer(start, { id: "a", linewidth: 2 }), 'layers[2].linewidth is not known. Did you mean "lineWidth"?'],
  [() => putLayer(start, { id: "a", surfaces: [{ color: "red" }] }), "surfaces[0].color must be a colour"],
  [() => putLayer(start, { lineWidth: 2 }), "layers[2].id must be text"],
  [() => putPlant(start, { id: "a", source: "a.png" }), "plants[2].source names no asset"],
  [() => putUrbanPlan(start, { id: "a", size: [0, 9] }), "urbanPlans[0].size must be [x, y]"],
  [() => addShapes(start, "wod", {}), 'has no layer "wod". Did you mean "wood"?'],
  [
    () =>
      addShapes(start, "way", {
        lines: [
          {
            points: [
              [0, NaN],
              [1, 1],
            ],
          },
        ],
      }),
    "lines[1].points must be a list of at least 2 positions",
  ],
  [() => addShapes(start, "way", { polygon: [] }), "is no kind of shape"],
  [() => editLandscape(start, { layers: [start.layers[0], start.layers[0]] }), 'layers[1].id repeats "wood"'],
  [
    () => editLandscape(start, { water: new Heightfield({ width: 2, height: 2 }) }),
    "water is 2×2, but the field is 101×81",
  ],
  [
    () => editLandscape(start, { assets: new Map([["../a.png", { bytes: new Uint8Array() }]]) }),
    "must have relative names",
  ],
  [
    () =>
      editLandscape(putLayer(putPlant(start, { id: "oak" }), { id: "a", plants: [{ plant: "oak" }] }), { plants: [] }),
    'names no plant: "oak"',
  ],
  [() => createLandscape({}), "field must be a Heightfield"],
])("refuses a wrong edit by name: %#", (edit, message) => {
  expect(edit).toThrow(LandscapeError);
  expect(edit).toThrow(message);
});
