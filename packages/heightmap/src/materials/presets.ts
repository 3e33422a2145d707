import type { MaterialLayer, MaterialPreset } from "./model.js";

/** In metres. */
export interface Climate {
  readonly lowest: number;
  readonly relief: number;
  readonly seaLevel: number | undefined;
  readonly snowLine: number | undefined;
}

function beach({ seaLevel, relief }: Climate, color: readonly string[]): MaterialLayer[] {
  if (seaLevel === undefined) return [];
  return [
    {
      name: "sand",
      color,
      height: { max: seaLevel + 0.006 * relief, fade: 0.006 * relief },
      roughness: 0.2,
      raggedness: 0.03,
    },
  ];
}

function snow({ relief }: Climate, line: number | undefined): MaterialLayer[] {
  if (line === undefined || line === Infinity) return [];
  const above = (share: number): MaterialLayer["height"] => ({ min: line + share * relief, fade: 0.04 * relief });
  const also = [
    { height: above(0.05), slope: { max: 42, fade: 6 } },
    { height: above(0.15), slope: { max: 51, fade: 6 } },
  ];
  return [{ name: "snow", color: "#fbfcff", height: above(-0.03), slope: { max: 33, fade: 6 }, also, roughness: 0.08 }];
}

/** `span` is the height over which lowland turns into bare upland. */
function green(climate: Climate, span: number, snowLine: number, woods: number): MaterialLayer[] {
  const at = (share: number): number => climate.lowest + share * span;
  return [
    { name: "grass", color: ["#667f3d", "#768a48", "#868f50"], roughness: 0.35 },
    { name: "upland", color: ["#7f8450", "#928b5c"], height: { min: at(0.52), fade: 0.45 * span }, roughness: 0.45 },
    {
      name: "forest",
      color: ["#2f4c30", "#3f5a36"],
      height: { max: at(0.5), fade: 0.25 * span },
      slope: { min: 4, fade: 26 },
      cover: woods,
      roughness: 0.9,
    },
    ...beach(climate, ["#d6c59e", "#e2d4b2"]),
    {
      name: "rock",
      color: ["#76716b", "#8f8880"],
      gradient: "beds",
      slope: { min: 42, fade: 9 },
      also: [
        { slope: { min: 34, fade: 9 }, height: { min: at(0.68), fade: 0.25 * span } },
        { slope: { min: 19, fade: 9 }, height: { min: at(0.92), fade: 0.2 * span } },
      ],
      roughness: 1,
    },
    ...snow(climate, snowLine),
  ];
}

export const PRESETS: Readonly<Record<MaterialPreset, (climate: Climate) => MaterialLayer[]>> = {
  // Low hills stay green to their tops.
  temperate(climate) {
    const { lowest, relief, snowLine = lowest + Math.max(0.6 * relief, 1000) } = climate;
    return green(climate, Math.max(Math.min(snowLine - lowest, 1.2 * relief), 900), snowLine, 0.68);
  },
  // All of its belts show, whatever the relief.
  alpine(climate) {
    const { lowest, relief, snowLine = lowest + 0.66 * relief } = climate;
    return green(climate, Math.max(Math.min(snowLine - lowest, 1.2 * relief), 0.2 * relief), snowLine, 0.84);
  },
  desert: (climate) => [
    { name: "dust", color: ["#c39b6e", "#d0ac80"], roughness: 0.3 },
    { name: "scrub", color: ["#8f845c", "#a4936a"], height: { max: "50%", fade: "30%" }, cover: 0.3, roughness: 0.8 },
    ...beach(climate, ["#dfd0ac"]),
    {
      name: "rock",
      color: ["#985a3e", "#c07f56", "#d29d72"],
      gradient: "beds",
      slope: { min: 33, fade: 10 },
      roughness: 1,
    },
    ...snow(climate, climate.snowLine),
  ],
  volcanic: (climate) => [
    { name: "ash", color: ["#55514e", "#6b625b"], roughness: 0.5 },
    { name: "cinder", color: ["#6e4a3c", "#835844"], height: { min: "65%", fade: "25%" }, cover: 0.7, roughness: 0.8 },
    { name: "grass", color: ["#58703a", "#7a8446"], height: { max: "32%", fade: "30%" }, cover: 0.95, roughness: 0.4 },
    { name: "forest", color: ["#2c482d", "#3b5633"], height: { max: "20%", fade: "15%" }, cover: 0.7, roughness: 0.9 },
    ...beach(climate, ["#45423f", "#57524c"]),
    { name: "rock", color: ["#3f3d3c", "#625c57"], gradient: "beds", slope: { min: 36, fade: 8 }, roughness: 1 },
    ...snow(climate, climate.snowLine),
  ],
  barren: (climate) => [
    { name: "dust", color: ["#7f7c79", "#93908a"], roughness: 0.4 },
    ...beach(climate, ["#dfd0ac"]),
    { name: "rock", color: ["#a09a94", "#ada6a0"], gradient: "beds", slope: { min: 38, fade: 10 }, roughness: 1 },
    ...snow(climate, climate.snowLine),
  ],
};
