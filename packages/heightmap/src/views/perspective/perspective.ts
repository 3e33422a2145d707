import { distanceParameter } from "../../definition/common-parameters.js";
import { numberParameter, sidesOf, sizeParameter } from "../../definition/parameters.js";
import { defineView } from "../../definition/view.js";
import type { Heightfield } from "../../field/heightfield.js";
import { applyMaterials } from "../../materials/apply-materials.js";
import { materialLayers } from "../../materials/layers.js";
import { checkOnLand } from "../../materials/palette.js";
import { portable } from "../../numeric/portable-math.js";
import { waterUnderBanks } from "../../water/water-surface.js";
import { climateParameters, materialsOfClimate } from "../climate.js";
import { towards, unit } from "./directions.js";
import { expose } from "./film.js";
import type { Light } from "./light.js";
import { Scene } from "./scene.js";

const compass = { unit: "degrees", min: 0, max: 360 };
const metres = { unit: "m", min: -1e6, max: 1e6 };
const place = { unit: "m", min: -1e8, max: 1e8 };

/** Towards the land's centre of mass, so that no near peak hides the rest. */
function headingUphill({ width, height, data }: Heightfield, min: number): number {
  let [east, north] = [0, 0];
  for (let post = 0; post < data.length; post++) {
    const mass = data[post]! - min || 0;
    east += mass * ((post % width) - (width - 1) / 2);
    north += mass * ((height - 1) / 2 - Math.floor(post / width));
  }
  return portable.atan2Degrees(east, north);
}

/** A ray-traced photograph of the land, with the sun's shadows, sky, haze and water. */
export const perspective = defineView({
  id: "perspective",
  title: "Perspective",
  description: "The land as a camera sees it, with shadows, sky, haze and water",
  example: { size: [640, 360] },
  showsScenery: true,
  parameters: {
    size: sizeParameter({ description: "Width and height of the picture", unit: "pixels", default: [1280, 720] }),
    heading: numberParameter({
      description: "Where the camera looks, clockwise from north; by default from the low side to the high",
      ...compass,
    }),
    distance: numberParameter({
      description: "How far back from the middle it stands; 1 is at the border",
      min: -1,
      max: 10,
      default: 1,
    }),
    cameraX: numberParameter({
      description: "Puts it this far east of the first post, whatever the distance",
      ...place,
    }),
    cameraZ: numberParameter({ description: "Puts it this far south of the first post", ...place }),
    cameraHeight: numberParameter({ description: "Its height; by default a little above the highest post", ...metres }),
    eyeHeight: distanceParameter("Its height above the ground or the sea, in place of that", 0.1),
    tilt: numberParameter({
      description: "How far it looks down; by default at the middle",
      unit: "degrees",
      min: -90,
      max: 90,
    }),
    fieldOfView: numberParameter({ description: "From left to right", unit: "degrees", min: 1, max: 150, default: 55 }),
    azimuth: numberParameter({
      description: "Direction of the sun, clockwise from north; by default on the left",
      ...compass,
    }),
    altitude: numberParameter({
      description: "Height of the sun above the horizon",
      unit: "degrees",
      min: 0,
      max: 90,
      default: 24,
    }),
    ...climateParameters,
    haze: numberParameter({ description: "How thick the air is", min: 0, max: 20, default: 1 }),
  },
  run(field, parameters, { progress, scenery, water, materials: given }) {
    const { min, max } = field.range();
    const {
      heading = headingUphill(field, min),
      azimuth = heading - 85,
      distance,
      haze,
      seaLevel = -Infinity,
    } = parameters;
    const across = (field.width - 1) * field.spacing.x;
    const down = (field.height - 1) * field.spacing.y;
    const extent = Math.max(across, down, field.spacing.x);
    const lowest = Math.max(min || 0, seaLevel);
    const relief = Math.max((max || 0) - lowest, 1e-3 * extent);
    const preset = materialsOfClimate(parameters);
    // Painted woods would be mistaken for those that are planted.
    const isWooded = scenery?.hasWoods && materialLayers(preset).some(({ name }) => name === "forest");
    const materials =
      given ?? applyMaterials(field, { ...preset, layers: isWooded ? [{ name: "forest", disabled: true }] : [] });
    checkOnLand("perspective", materials, field);
    const sun = towards(azimuth, parameters.altitude);
    const [width, height] = sidesOf(parameters.size);
    const pixel = (2 * portable.tanDegrees(parameters.fieldOfView / 2)) / width;
    const scene = new Scene(field, {
      materials,
      lowest,
      relief,
      grain: extent / 1000,
      seaLevel,
      sun,
      extent,
      haze,
      pixel,
      scenery,
      water: water && waterUnderBanks("perspective", field, water),
    });

    const level = towards(heading, 0);
    const back = distance * 0.5 * Math.min(across / Math.abs(level.x) || extent, down / Math.abs(level.z) || extent);
    const x = parameters.cameraX ?? across / 2 - back * level.x;
    const z = parameters.cameraZ ?? down / 2 - back * level.z;
    const below = field.sample(x / field.spacing.x, z / field.spacing.y);
    const ground = Math.max(Number.isNaN(below) ? lowest : below, seaLevel);
    const standing = parameters.eyeHeight && ground + parameters.eyeHeight;
    const eye = { x, y: standing ?? parameters.cameraHeight ?? lowest + relief + 0.04 * extent, z };
    const tilt = parameters.tilt ?? portable.atan2Degrees(eye.y - lowest - 0.5 * relief, Math.max(back, extent / 2));
    const ahead = towards(heading, -tilt);
    const right = towards(heading + 90, 0);
    const up = towards(heading, 90 - tilt);

    const sample = (x: number, y: number): Light => {
      const [u, v] = [(x - width / 2) * pixel, (height / 2 - y) * pixel];
      return scene.seen(
        eye,
        unit(ahead.x + u * right.x + v * up.x, ahead.y + v * up.y, ahead.z + u * right.z + v * up.z),
      );
    };
    return expose(width, height, sample, progress);
  },
});
