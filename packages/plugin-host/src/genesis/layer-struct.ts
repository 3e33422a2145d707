import { Color } from "@orogen/gtk-compat-ui/model";
import type { Layer, Planting, Surface } from "@orogen/landscape";
import { changesIn, type Setters } from "./changes.js";
import { itemAt, type Session } from "./session.js";
import type { G2_COLOR, G2_PLANT, G2_SDEF, G2_TERRAINLAYER } from "./structs.js";

/** The SDK has four surfaces and four plants. These are the slopes, in degrees, from which new surfaces lie. */
const SLOPES = [0, 15, 30, 45];
const NEW_PLANTING = { Size: 15, Density: 100 };
const UNUSED: Surface = { color: "#00000000", minSlope: 0, roughness: 0, specularity: 0, emission: 0, shininess: 1 };

function colorOf(text: string): G2_COLOR {
  const { red, green, blue, alpha } = Color.parse(text)!;
  return [red, green, blue, alpha];
}

const textOf = (color: G2_COLOR): string =>
  String(new Color(color[0] ?? NaN, color[1] ?? NaN, color[2] ?? NaN, color[3]));

const surfaceStruct = ({
  color,
  secondaryColor = color,
  roughness,
  specularity,
  shininess,
  emission,
}: Surface): G2_SDEF => ({
  PrimaryColor: colorOf(color),
  SecondaryColor: colorOf(secondaryColor),
  Roughness: roughness,
  Specularity: specularity,
  Shininess: shininess,
  Emission: emission,
});

export function layerStruct({ landscape }: Session, layer: Layer, ID: number): G2_TERRAINLAYER {
  const plantStruct = ({ plant, size = 0, density = 0 }: Partial<Planting> = {}): G2_PLANT => ({
    ID: landscape.plants.findIndex(({ id }) => id === plant),
    Size: size,
    Density: density,
  });
  return {
    ID,
    Name: layer.name,
    DrawLayer: layer.visible,
    LandscapeColor: colorOf(layer.outlineColor),
    LineWidth: layer.lineWidth,
    OverrideDefaultColor: layer.drawSurfaces,
    OverrideDefaultSurface: layer.drawFinish,
    SurfaceCount: SLOPES.length,
    Surface: SLOPES.map((_, slot) => surfaceStruct(layer.surfaces[slot] ?? UNUSED)),
    DrawPlants: layer.drawPlants,
    PolygonLineOnly: layer.edgesOnly,
    PlantCount: SLOPES.length,
    Plants: SLOPES.map((_, slot) => plantStruct(layer.plants[slot])),
    DrawModel: layer.drawModels,
    ModelSource: layer.model ?? "",
    ModelSize: layer.modelSize ?? 0,
    ModelRotation: layer.modelRotation,
    DrawUrban: layer.drawBuildings,
    UrbanID: landscape.urbanPlans.findIndex(({ id }) => id === layer.urbanPlan),
  };
}

function surfacesFrom(given: Partial<G2_SDEF>[], { surfaces }: Layer): Surface[] {
  const slots = SLOPES.map((minSlope, slot): Surface => {
    const old = surfaces[slot] ?? { ...UNUSED, minSlope };
    const changes = changesIn<G2_SDEF, Surface>(given[slot] ?? {}, surfaceStruct(old), {
      PrimaryColor: (color) => ({ color: textOf(color) }),
      SecondaryColor: (color) => ({ secondaryColor: textOf(color) }),
      Roughness: (roughness) => ({ roughness }),
      Specularity: (specularity) => ({ specularity }),
      Shininess: (shininess) => ({ shininess: Math.max(shininess, 1) }),
      Emission: (emission) => ({ emission }),
    });
    return { ...old, ...changes };
  });
  // An unused one between others stays, so that each keeps its slot.
  const all = [...slots, ...surfaces.slice(SLOPES.length)];
  const isUsed = ({ color, secondaryColor = color }: Surface): boolean =>
    [color, secondaryColor].some((text) => colorOf(text)[3]! > 0);
  return all.slice(0, all.findLastIndex(isUsed) + 1);
}

export function layerSetters(session: Session, layer: Layer): Setters<G2_TERRAINLAYER, Layer> {
  const idOf = (noun: string, items: readonly { id: string }[], index: number): string => {
    const item = itemAt(items, index);
    if (item) return item.id;
    throw new RangeError(`there is no ${noun} with the ID ${index}`);
  };
  const plantings = (given: Partial<G2_PLANT>[]): Planting[] =>
    layerStruct(session, layer, 0).Plants.flatMap((old, slot) => {
      const { ID, Size, Density } = { ...old, ...(old.ID === -1 && NEW_PLANTING), ...given[slot] };
      return ID === -1 || Size === 0
        ? []
        : { plant: idOf("plant", session.landscape.plants, ID), size: Size, density: Density };
    });
  return {
    Name: (name) => ({ name }),
    DrawLayer: (visible) => ({ visible }),
    LandscapeColor: (color) => ({ outlineColor: textOf(color) }),
    LineWidth: (lineWidth) => ({ lineWidth }),
    OverrideDefaultColor: (drawSurfaces) => ({ drawSurfaces }),
    OverrideDefaultSurface: (drawFinish) => ({ drawFinish }),
    Surface: (given) => ({ surfaces: surfacesFrom(given, layer) }),
    DrawPlants: (drawPlants) => ({ drawPlants }),
    PolygonLineOnly: (edgesOnly) => ({ edgesOnly }),
    Plants: (given) => ({ plants: [...plantings(given), ...layer.plants.slice(SLOPES.length)] }),
    DrawModel: (drawModels) => ({ drawModels }),
    ModelSource: (path) => ({ model: session.assetNamed(path) }),
    ModelSize: (size) => ({ modelSize: size === 0 ? undefined : size }),
    ModelRotation: (modelRotation) => ({ modelRotation }),
    DrawUrban: (drawBuildings) => ({ drawBuildings }),
    // A struct that C has filled with zeros names plan 0, whether there is one or not.
    UrbanID: (index) => ({
      urbanPlan:
        index === -1 || (index === 0 && session.landscape.urbanPlans.length === 0)
          ? undefined
          : idOf("urban plan", session.landscape.urbanPlans, index),
    }),
  };
}
