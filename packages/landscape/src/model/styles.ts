import type { LayerSettings, PlantSettings, UrbanPlanSettings } from "./landscape.js";

type Style = Omit<LayerSettings, "id">;

const ground = (color: string, secondaryColor: string, roughness = 0.2): Style => ({
  outlineColor: color,
  surfaces: [{ color, secondaryColor, roughness }],
});
const forestFloor: Style = {
  outlineColor: "#46602f",
  maxSlope: 45,
  surfaces: [
    { color: "#46602f", secondaryColor: "#5b6336", roughness: 0.6 },
    { color: "#7d7870", secondaryColor: "#66684f", roughness: 0.9, minSlope: 45 },
  ],
};
const paving = ground("#aaa79f", "#9d9b94", 0.02);
const water = { outlineColor: "#5c94b8", isWater: true, lineWidth: 12 };

export const STYLES: Readonly<Record<string, Style>> = {
  forest: {
    ...forestFloor,
    plants: [
      { plant: "conifer", size: 22, density: 190 },
      { plant: "broadleaf", size: 17, density: 35 },
    ],
  },
  woodland: { ...forestFloor, plants: [{ plant: "broadleaf", size: 18, density: 120 }] },
  scrub: { ...ground("#7f8a4d", "#948c5c", 0.5), plants: [{ plant: "bush", size: 2.5, density: 150 }] },
  hedge: {
    edgesOnly: true,
    lineWidth: 0,
    plants: [
      { plant: "bush", size: 3, density: 1500 },
      { plant: "broadleaf", size: 12, density: 5 },
    ],
  },
  meadow: ground("#759447", "#8ba050"),
  field: ground("#c9b469", "#b7a45d"),
  sand: ground("#dccb9f", "#cdb98b"),
  road: { ...paving, lineWidth: 7 },
  avenue: { ...paving, lineWidth: 7, edgesOnly: true, plants: [{ plant: "poplar", size: 20, density: 35 }] },
  path: { ...ground("#bfae8a", "#ab9a78"), lineWidth: 3 },
  water,
  lake: water,
  river: water,
  village: {
    ...ground("#748c48", "#869255"),
    urbanPlan: "village",
    maxSlope: 25,
    plants: [{ plant: "broadleaf", size: 8, density: 20 }],
  },
  town: {
    ...ground("#7f9455", "#9a9a78"),
    urbanPlan: "town",
    maxSlope: 25,
    plants: [{ plant: "broadleaf", size: 9, density: 30 }],
  },
  city: { ...ground("#aaa69e", "#9b9890", 0.02), urbanPlan: "city", maxSlope: 20 },
  industry: { ...ground("#aaa69e", "#9b9890", 0.02), urbanPlan: "industry", maxSlope: 12 },
  buildings: { urbanPlan: "footprints", maxSlope: 90 },
  plain: ground("#e0457bb0", "#e0457bb0"),
};

/** Every setting that some style has, at its default. */
export const UNSTYLED: Style = Object.fromEntries(
  Object.values(STYLES)
    .flatMap(Object.keys)
    .map((key) => [key, undefined]),
);

/** The names that a layer's `style` may have. */
export const layerStyles: readonly string[] = Object.keys(STYLES);

const flatRoofs = ["#8b8986", "#75777a", "#a39f98"];

/** A layer may name these with no more ado. They are copied in, so that a stored landscape does not change with them. */
export const STOCK_PLANTS: readonly PlantSettings[] = [
  { id: "conifer", form: "conifer", color: "#4a6846" },
  { id: "broadleaf", form: "broadleaf", color: "#668245" },
  { id: "poplar", form: "poplar", color: "#6f9142" },
  { id: "bush", form: "bush", color: "#587838" },
];

export const STOCK_PLANS: readonly UrbanPlanSettings[] = [
  { id: "village", zone: "village", size: [100, 50], height: 7 },
  { id: "town", zone: "town", size: [96, 52], height: 12 },
  {
    id: "city",
    zone: "city",
    size: [120, 84],
    height: 70,
    wallColors: ["#d8d4cb", "#b9c2c9", "#c9b8a2", "#9aa5ae"],
    roofColors: flatRoofs,
  },
  {
    id: "industry",
    zone: "industry",
    size: [190, 120],
    height: 12,
    wallColors: ["#d5d7d8", "#aab6c0", "#c7c0b2"],
    roofColors: flatRoofs,
  },
  { id: "footprints", zone: "footprints", height: 8 },
];
