import { choiceParameter, rowsParameter } from "../definition/parameters.js";
import { defineView } from "../definition/view.js";
import { ColorRamp, type ColorStop } from "./color-ramp.js";
import { sceneryFromAbove } from "./from-above.js";
import { paintPosts } from "./paint.js";
import { inlandDepths, SEA, seaLevelParameter } from "./sea.js";

type Rows = readonly (readonly number[])[];

// prettier-ignore
const MAPS: Record<string, Rows> = {
  land: [[0, 74, 122, 78], [0.25, 138, 164, 96], [0.5, 206, 190, 132], [0.75, 150, 118, 96], [1, 250, 250, 250]],
  desert: [[0, 226, 204, 156], [0.3, 214, 164, 104], [0.6, 176, 104, 66], [0.85, 122, 72, 56], [1, 232, 214, 188]],
  grey: [[0, 0, 0, 0], [1, 255, 255, 255]],
  heat: [[0, 8, 6, 30], [0.3, 112, 24, 110], [0.6, 226, 80, 48], [0.85, 250, 190, 50], [1, 255, 252, 210]],
  wasteland: [[0, 52, 54, 46], [0.3, 98, 96, 68], [0.6, 134, 116, 92], [0.85, 110, 104, 102], [1, 196, 190, 178]],
};

function problem(rows: Rows): string | undefined {
  const rises = rows.every((row, i) => row.length === 4 && (i === 0 || row[0]! > rows[i - 1]![0]!));
  return rises && rows[0]![0] === 0 && rows.at(-1)![0] === 1
    ? undefined
    : "must be rows of position, red, green and blue, with positions that rise from 0 to 1";
}

/** Colours by height alone, with no light: a texture to drape over the land. */
export const colorMap = defineView({
  id: "colors",
  title: "Colour map",
  description: "Colours by height, with no lighting",
  reach: 0,
  needsRange: true,
  showsScenery: true,
  parameters: {
    map: choiceParameter({
      description: "The colours",
      choices: ["land", "desert", "grey", "heat", "wasteland", "custom"],
      default: "land",
    }),
    stops: rowsParameter({
      description: "For custom: rows of position (0 is the lowest post, 1 the highest), red, green and blue (0 to 255)",
      default: MAPS.grey!,
      problem,
    }),
    seaLevel: seaLevelParameter,
  },
  check: ({ map, stops }) =>
    map !== "custom" && JSON.stringify(stops) !== JSON.stringify(MAPS.grey)
      ? ["stops", "need the map to be custom"]
      : undefined,
  run(field, { map, stops, seaLevel = -Infinity }, { scenery, water, range }) {
    const { min, max } = range();
    const ramp = new ColorRamp(
      (MAPS[map] ?? stops).map(([position, red, green, blue]): ColorStop => [position!, [red!, green!, blue!]]),
    );
    const sea = new ColorRamp(SEA);
    const paintScenery = scenery && sceneryFromAbove(field, scenery);
    const inlandAt = inlandDepths("colors", field, water);
    const color = [0, 0, 0];
    return paintPosts(field, (post, pixels, at) => {
      const height = field.data[post]!;
      const inland = inlandAt(post);
      const isSea = height < seaLevel || inland !== undefined;
      const shown = isSea ? sea : ramp;
      const tint = shown.indexAt(
        inland ?? (isSea ? (seaLevel - height) / (seaLevel - min) : (height - min) / (max - min)),
      );
      for (let channel = 0; channel < 3; channel++) color[channel] = shown.channels[tint + channel]!;
      if (!isSea) paintScenery?.(post, color);
      for (let channel = 0; channel < 3; channel++) pixels[at + channel] = color[channel]!;
    });
  },
});
