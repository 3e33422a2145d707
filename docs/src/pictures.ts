import { place } from "@orogen/geo";
import {
  type Feature,
  type Generator,
  type Heightfield,
  heightPicture,
  mountains,
  noise,
  normalize,
  type Operator,
  type Picture,
  resample,
  scale,
  shadedRelief,
  smooth,
  terrace,
  type View,
} from "@orogen/heightmap";
import { distance } from "@orogen/landforms";

const GRID = { size: 257, spacing: 60, seed: 4 };

const land = mountains(GRID);
const second = normalize(noise(GRID), { max: 1200 });

/** Operators that need land with hollows, terraces, voids or bare slopes are shown on such land. */
const SPECIAL_INPUTS: Record<string, Heightfield | undefined> = {
  amplify: resample(land, { size: 65 }),
  reproject: place(land, { latitude: 70, longitude: 6.2 }),
  coast: scale(land, { offset: -250 }),
  dunes: normalize(smooth(second, { radius: 3 }), { max: 250 }),
  deband: terrace(land, { levels: 24, sharpness: 1 }),
  "fill-basins": second,
  lakes: second,
  "erode-droplets": second,
  gullies: smooth(land, { radius: 4 }),
  "fill-voids": land.with({ data: land.data.map((height, post) => (second.data[post]! > 820 ? NaN : height)) }),
};

const shape = (type: string, coordinates: unknown, kind?: string): object => ({
  type: "Feature",
  properties: { kind },
  geometry: { type, coordinates },
});
const line = shape("LineString", [
  [7000, 6000],
  [6000, 9000],
  [7500, 12_500],
]);
const spot = shape("Point", [4500, 9000]);

/** Shapes, and sizes that show on so coarse a grid. */
const OPTIONS: Record<string, object | undefined> = {
  grow: {
    shapes: [
      shape(
        "Polygon",
        [
          [
            [2000, 3000],
            [2500, 12_000],
            [13_000, 13_500],
            [12_000, 2500],
            [8000, 5500],
          ],
        ],
        "coast",
      ),
      shape(
        "LineString",
        [
          [4500, 10_000],
          [10_500, 10_500],
        ],
        "ridge",
      ),
    ],
  },
  "carve-road": { shapes: [line], width: 120, route: true },
  "carve-river": { shapes: [line], width: 200 },
  "carve-lake": { shapes: [spot], radius: 1400 },
  "level-site": { shapes: [spot], radius: 1400 },
  reproject: { crs: "EPSG:3413" },
  profile: { shapes: [line] },
  distance: { shapes: [line, spot] },
};

/** Where the heights would show nothing. */
const SHOWN_OUTPUTS: Record<string, string> = { snow: "cover", watersheds: "basin", "cut-fill": "change" };

const shade = (field: Heightfield, seaLevel?: number): Picture => shadedRelief(field, { exaggeration: 1, seaLevel });

/** The land, with shapes drawn on it in blue. */
function withShapes(shapes: readonly Feature[]): Picture {
  const picture = shade(land);
  for (const [post, metres] of distance(land, { shapes }).data.entries())
    if (metres < 0.6 * GRID.spacing) picture.data.set([20, 70, 200], 4 * post);
  return picture;
}

/** Land that reaches below 0 is drawn with a sea, where that is what 0 means. */
const seaLevelOf = (id: string): number | undefined =>
  ["coast", "grow", "island", "sea-level"].includes(id) ? 0 : undefined;

/** A definition's example, after its input where that is not the usual land. */
export function picturesOf(definition: Generator | Operator | View): Picture[] {
  const { id, example } = definition;
  if (definition.kind === "view") return [definition(land, { ...example })];
  if (definition.kind === "generator")
    return [shade(definition({ ...GRID, ...example, ...OPTIONS[id] }), seaLevelOf(id))];
  const special = SPECIAL_INPUTS[id];
  const others = Object.fromEntries(Object.keys(definition.inputs).map((name) => [name, second]));
  const options = { ...example, ...others, ...OPTIONS[id] };
  const outputs = definition.all(special ?? land, options);
  const result = outputs[SHOWN_OUTPUTS[id] ?? Object.keys(outputs)[0]!] as Heightfield;
  if (Array.isArray(result)) return [withShapes(result as Feature[])];
  if (id in SHOWN_OUTPUTS) return [heightPicture(result)];
  if ("water" in outputs) return [shadedRelief(result, { water: outputs.water as Heightfield })];
  const picture = definition.masking === "multiply" ? heightPicture(result) : shade(result, seaLevelOf(id));
  const before = special && resample(special, { size: GRID.size });
  return before ? [shade(before, seaLevelOf(id)), picture] : [picture];
}
