import { crop, HeightfieldRaycaster } from "@orogen/heightmap";
import { addShapes, createLandscape, editLandscape, placementsOf } from "@orogen/landscape";
import { describe, expect, it } from "vitest";
import { box, copiesIn, distanceToPath, hills, isInRing, plain } from "../testing/land.js";

const all = [{ rings: [box(-50, -50, 550, 450)] }];
const road = [
  [0, 100],
  [250, 180],
  [500, 150],
];
const plants = [{ plant: "conifer", size: 10, density: 400 }];
const placed = (kind, field, layers, settings) =>
  copiesIn(placementsOf(createLandscape(field, { layers, ...settings })), kind);
const groundUnder = (field, { x, y }) =>
  new HeightfieldRaycaster(field).raycastFirst({ origin: { x, y: 1e3, z: 400 - y }, direction: { x: 0, y: -1, z: 0 } });

describe("plants", () => {
  it("fill polygons at their density and size, once where those overlap, and not in holes", () => {
    const outline = box(50, 50, 450, 350);
    const hole = box(100, 100, 200, 200);
    const found = placed("plant", plain, [
      { id: "a", plants, polygons: [{ rings: [outline, hole] }, { rings: [box(300, 60, 400, 300)] }] },
    ]);
    expect(found.length / (11 * 400)).toBeCloseTo(1, 1.7);
    expect(found.filter(({ x, y }) => !isInRing(outline, x, y) || isInRing(hole, x, y))).toEqual([]);
    expect(found.reduce((sum, { scale }) => sum + scale[1], 0) / found.length).toBeCloseTo(10, 0.7);
  });

  it("stand on the scaled ground, off steep slopes, no-data, water, roads and later layers", () => {
    const field = hills.with({ data: hills.data.map((height, post) => (post < 303 ? NaN : height)) });
    const water = plain.with({ data: plain.data.map((_, post) => +(post % 101 > 90)) });
    const layers = [
      { id: "way", style: "road", lineWidth: 12, lines: [{ points: road }] },
      { id: "pond", style: "lake", polygons: [{ rings: [box(0, 0, 80, 80)] }] },
      { id: "wood", plants, maxSlope: 20, polygons: all },
      { id: "farm", style: "field", polygons: [{ rings: [box(200, 250, 300, 350)] }] },
    ];
    const found = placed("plant", field, layers, { water, seaLevel: -25, verticalScale: 2 });
    const isWrong = (plant) => {
      const { x, y, height } = plant;
      const { point, normal } = groundUnder(field, plant);
      const isKeptOff =
        x > 452.5 ||
        distanceToPath(road, x, y) < 6 ||
        [1, 3].some((at) => isInRing(layers[at].polygons[0].rings[0], x, y));
      return (
        isKeptOff || point.y < -25 || Math.abs(height - 2 * point.y) > 1e-3 || normal.y < Math.cos(Math.PI / 9) - 1e-6
      );
    };
    expect([found.length > 1000, found.filter(isWrong)]).toEqual([true, []]);
  });

  it("keep to rims and to both sides of lines, if so asked", () => {
    const ring = box(100, 250, 400, 350);
    const found = placed("plant", plain, [
      {
        id: "a",
        plants,
        edgesOnly: true,
        lineWidth: 10,
        polygons: [{ rings: [ring] }],
        lines: [
          {
            points: [
              [0, 100],
              [500, 100],
            ],
          },
        ],
      },
    ]);
    const count = (test) => found.filter(test).length;
    expect([
      count(({ x, y }) => distanceToPath([...ring, ring[0]], x, y) < 1e-3),
      count(({ y }) => y === 106.5),
      count(({ y }) => y === 93.5),
      found.length,
    ]).toEqual([160, 100, 100, 360]);
  });

  it("go by the seed, and stay put when another polygon is added or the land is cropped", () => {
    const first = createLandscape(plain, {
      layers: [{ id: "a", plants, polygons: [{ rings: [box(60, 60, 160, 160)] }] }],
    });
    const places = (landscape, east = 0) =>
      copiesIn(placementsOf(landscape), "plant").map(({ x, y }) =>
        [x + east, y].map((value) => value.toFixed(1)).join(),
      );
    expect(places(addShapes(first, "a", { polygons: all }))).toEqual(expect.arrayContaining(places(first)));
    expect(places(editLandscape(first, { field: crop(plain, { x: 7, y: 0, size: [90, 81] }) }), 35)).toEqual(
      places(first),
    );
    expect(places(editLandscape(first, { seed: 2 }))).not.toContain(places(first)[0]);
  });

  it("are thinned out past the limit, with a notice, and switched off with their layer", () => {
    const layer = { id: "a", plants, polygons: all };
    const notices = [];
    const [{ count }] = placementsOf(createLandscape(plain, { layers: [layer] }), {
      limit: 800,
      onNotice: (notice) => notices.push(notice),
    });
    expect([Math.round(count / 100), notices]).toEqual([
      8,
      ["There would be about 8000 plants, so only 10% are placed."],
    ]);
    for (const key of ["visible", "drawPlants"])
      expect(placed("plant", plain, [{ ...layer, [key]: false }])).toEqual([]);
  });
});

describe("buildings", () => {
  const cornersOf = ({ x, y, scale, rotation }) => {
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((-rotation * Math.PI) / 180));
    return box(-scale[0] / 2, -scale[2] / 2, scale[0] / 2, scale[2] / 2).map(([u, v]) => [
      x + u * cos - v * sin,
      y + u * sin + v * cos,
    ]);
  };

  it.each(["village", "town", "city", "industry"])(
    "of a %s lie in the polygon, off the road, each other and the trees",
    (style) => {
      const ring = [
        [10, 30],
        [490, 10],
        [480, 390],
        [60, 380],
      ];
      const gentle = hills.with({ data: hills.data.map((height) => height / 8) });
      const layers = [
        { id: "a", style, plants, polygons: [{ rings: [ring] }] },
        { id: "way", style: "road", lines: [{ points: road }] },
      ];
      const found = placementsOf(createLandscape(gentle, { layers }));
      const walls = copiesIn(found, "walls");
      const trees = copiesIn(found, "plant");
      const rings = walls.map(cornersOf);
      expect([walls.length > 8, copiesIn(found, "roof").length]).toEqual([true, walls.length]);
      for (const [index, corners] of rings.entries()) {
        expect(trees.filter(({ x, y }) => isInRing(corners, x, y))).toEqual([]);
        for (const [x, y] of corners) {
          expect([
            isInRing(ring, x, y),
            distanceToPath(road, x, y) > 3.5,
            rings.some((other) => other !== corners && isInRing(other, x, y)),
          ]).toEqual([true, true, false]);
          expect(walls[index].height).toBeLessThan(groundUnder(gentle, { x, y }).point.y + 1e-3);
        }
      }
    },
  );

  it("follow surveyed footprints and their heights", () => {
    const ring = cornersOf({ x: 200, y: 100, scale: [30, 0, 10], rotation: 25 });
    const [walls] = placed("walls", plain, [
      { id: "a", style: "buildings", polygons: [{ rings: [ring], properties: { height: "21 m" } }] },
    ]);
    expect([walls.x, walls.y, ...walls.scale, (walls.rotation + 180) % 180].map(Math.round)).toEqual([
      200, 100, 30, 21, 10, 25,
    ]);
  });

  it("repeat a pictured block", () => {
    const pictureOf = (width, height, pixels) => ({
      bytes: new Uint8Array(),
      picture: { width, height, data: Uint8ClampedArray.from(pixels.flatMap((rgb) => [...rgb, 255])) },
    });
    const greys = [0, 0, 0, 0, 0, 255, 51, 0, 0, 255, 0, 0, 0, 0, 0, 0].map((grey) => [grey, grey, grey]);
    const assets = new Map([
      ["h", pictureOf(4, 4, greys)],
      ["w", pictureOf(1, 1, [[9, 8, 7]])],
    ]);
    const urbanPlans = [{ id: "p", size: [40, 40], height: 50, heightPlan: "h", wallPlan: "w" }];
    const found = placed(
      "walls",
      plain,
      [{ id: "a", urbanPlan: "p", polygons: [{ rings: [box(100, 100, 220, 180)] }] }],
      { assets, urbanPlans },
    );
    expect(found.map(({ scale, tint }) => `${scale} ${tint}`).sort()).toEqual([
      ...Array(6).fill("10,10,10 9,8,7"),
      ...Array(6).fill("10,50,20 9,8,7"),
    ]);
  });
});

it("stands models on the ground, at their own size unless given one", () => {
  const figure = { parts: [{ positions: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 4, 0) }] };
  const models = [{ position: [123, 77] }, { position: [300, 301], size: 12, rotation: 40 }, { position: [-9, 0] }];
  const found = placed("model", hills, [{ id: "a", model: "m", modelRotation: 5, models }], {
    assets: new Map([["m", { bytes: new Uint8Array(), figure }]]),
  });
  expect(found.map(({ x, y, scale, rotation }) => [x, y, scale[1], rotation])).toEqual([
    [123, 77, 1, 5],
    [300, 301, 3, 40],
  ]);
  for (const model of found) expect(model.height).toBeCloseTo(groundUnder(hills, model).point.y, 4);
});
