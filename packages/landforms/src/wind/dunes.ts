import { defineOperator, definePorts, seedParameter } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { aroundVoids, blurred, noiseOn, sideOf, steepnessOf, seaOf } from "../land/fields.js";
import { bearingParameter, lengthParameter, shareParameter, seaParameter } from "../land/parameters.js";
import { settle, shelterOf } from "./drift.js";
import { barchans, HEIGHT, REPOSE, ridges } from "./dune-field.js";

/** A dune needs about this many posts from one crest to the next. */
const FEWEST_POSTS = 5;

/**
 * Lays wind-blown sand on the low and gentle ground: lone barchans where there is little, and ridges across the wind where there
 * is much. It drifts up behind rock, and slides until no face is steeper than 33°.
 *
 * @example
 * ```ts
 * const { height, sand } = dunes.all(land, { wind: 250, supply: 0.3, wavelength: 150 });
 * ```
 */
export const dunes = defineOperator({
  id: "dunes",
  title: "Dunes",
  description: "Wind-blown sand, from barchans to ridges, around the rock that is there",
  category: "landforms",
  version: buildId,
  reach: "global",
  coarse: "change",
  ports: definePorts({
    outputs: {
      height: { kind: "heights", description: "The land with its sand" },
      sand: { kind: "mask", description: "Where sand lies" },
      depth: { kind: "measure", unit: "m", description: "How deep it lies" },
    },
  }),
  parameters: {
    wind: bearingParameter("Where the wind comes from", 290),
    supply: shareParameter("How much sand there is: 0.2 gives barchans, and 1 a sea of ridges", 0.7),
    wavelength: lengthParameter("From one dune to the next; by default a thirtieth of the map, up to 2 km"),
    seaLevel: seaParameter("No sand lies below this height"),
    seed: seedParameter(),
  },
  run: (field, { wind, supply, wavelength: given, seaLevel: sea, seed }, { notice }) =>
    aroundVoids(field, (land) => {
      const seaLevel = seaOf(land, sea);
      const { data } = land;
      const finest = FEWEST_POSTS * Math.max(land.spacing.x, land.spacing.y);
      const asked = given ?? Math.min(sideOf(land) / 30, 2000);
      if (asked < finest)
        notice(
          `The smallest dunes that this grid can hold are ${+finest.toPrecision(3)} m apart, so they are made that size.`,
          {
            code: "too-fine",
            option: "wavelength",
            value: finest,
          },
        );
      const wavelength = Math.max(asked, finest);
      const tallest = Math.min(HEIGHT * wavelength, 200);

      // Sand keeps off steep ground, and off what stands above its surroundings.
      const steepness = blurred(land, steepnessOf(land, blurred(land, data, 0.1 * wavelength)), 0.15 * wavelength);
      const broad = blurred(land, data, 2.5 * wavelength);
      const room = data.map(
        (height, post) =>
          smoothstep(0.3, 0.08, steepness[post]!) *
          smoothstep(1.5 * tallest, 0.2 * tallest, height - broad[post]!) *
          smoothstep(0, 0.2 * tallest, height - seaLevel),
      );
      const patches = noiseOn(land, seed, "sand", 9 * wavelength, 2);
      const supplies = blurred(land, room, 0.3 * wavelength).map((share, post) =>
        clamp(supply * share * (1 + 0.4 * patches[post]!), 0, 1),
      );
      const pattern = { wind, wavelength, supplies, seed };
      const linked = ridges(land, pattern);
      const crests = barchans(land, pattern).map((crest, post) => Math.max(crest, linked[post]!));
      const shelter = shelterOf(land, wind, wavelength);
      const gentle = blurred(land, data, 0.25 * wavelength);
      const depth = crests.map((crest, post) => {
        // A sheet fills the small hollows, and a drift the lee of rock.
        const sheet = smoothstep(0.35, 1, supplies[post]!) * Math.max(0.1 * tallest + gentle[post]! - data[post]!, 0);
        const drift =
          0.6 * supply * tallest * smoothstep(0.03, 0.3, shelter[post]!) * smoothstep(0.45, 0.2, steepness[post]!);
        return room[post]! * ((crest * tallest) / (HEIGHT * wavelength) + sheet) + (data[post]! > seaLevel ? drift : 0);
      });
      settle(land, depth, REPOSE, 10);
      const height = data.map((level, post) => level + depth[post]!);
      return { height, sand: depth.map((metres) => smoothstep(0, 0.04 * tallest, metres)), depth };
    }),
});
