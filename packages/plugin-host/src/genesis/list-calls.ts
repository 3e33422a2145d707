import { editLandscape, type Landscape, type Plant, type UrbanPlan, type Zone } from "@orogen/landscape";
import { changesIn, type Setters } from "./changes.js";
import { layerSetters, layerStruct } from "./layer-struct.js";
import { itemAt, type Session } from "./session.js";
import type { G2_PLANTPARAMETERS, G2_TERRAINLAYER, G2_URBANPLAN } from "./structs.js";

/** A Get gives the struct or `false`. A Set may leave fields out. A Create gives the new index, also in the struct's `ID`, or −1. */
export interface ListCalls {
  GLGGetTerrainLayerInfo(index: number): G2_TERRAINLAYER | false;
  GLGSetTerrainLayerInfo(index: number, layer: Partial<G2_TERRAINLAYER>): boolean;
  GLGCreateNewTerrainLayer(layer: Partial<G2_TERRAINLAYER>): number;
  GLGGetPlantInfo(index: number): G2_PLANTPARAMETERS | false;
  GLGSetPlantInfo(index: number, plant: Partial<G2_PLANTPARAMETERS>): boolean;
  GLGCreateNewPlant(plant: Partial<G2_PLANTPARAMETERS>): number;
  GLGGetUrbanPlan(index: number): G2_URBANPLAN | false;
  GLGSetUrbanPlan(index: number, plan: Partial<G2_URBANPLAN>): boolean;
  GLGCreateNewUrbanPlan(plan: Partial<G2_URBANPLAN>): number;
}

type List = "layers" | "plants" | "urbanPlans";

const ZONES: readonly Zone[] = ["village", "town", "city", "industry", "footprints"];

const plantStruct = (
  _: Session,
  { name, source = "", midSource = "", farSource = "" }: Plant,
  ID: number,
): G2_PLANTPARAMETERS => ({
  ID,
  Name: name,
  FarFileName: farSource,
  MidFileName: midSource,
  NearFileName: source,
});

const plantSetters = (session: Session): Setters<G2_PLANTPARAMETERS, Plant> => ({
  Name: (name) => ({ name }),
  FarFileName: (path) => ({ farSource: session.assetNamed(path) }),
  MidFileName: (path) => ({ midSource: session.assetNamed(path) }),
  NearFileName: (path) => ({ source: session.assetNamed(path) }),
});

const planStruct = (
  _: Session,
  { name, size, height, zone, heightPlan = "", wallPlan = "", roofPlan = "" }: UrbanPlan,
  ID: number,
): G2_URBANPLAN => ({
  ID,
  Name: name,
  SizeX: size[0],
  SizeY: size[1],
  Height: height,
  HeightPlan: heightPlan,
  WallColorPlan: wallPlan,
  RoofColorPlan: roofPlan,
  Zone: ZONES.indexOf(zone),
});

function planSetters(session: Session, plan: UrbanPlan): Setters<G2_URBANPLAN, UrbanPlan> {
  let { size } = plan;
  return {
    Name: (name) => ({ name }),
    SizeX: (x) => ({ size: (size = [x, size[1]]) }),
    SizeY: (y) => ({ size: (size = [size[0], y]) }),
    Height: (height) => ({ height }),
    HeightPlan: (path) => ({ heightPlan: session.assetNamed(path) }),
    WallColorPlan: (path) => ({ wallPlan: session.assetNamed(path) }),
    RoofColorPlan: (path) => ({ roofPlan: session.assetNamed(path) }),
    Zone(index) {
      if (itemAt(ZONES, index)) return { zone: ZONES[index] };
      throw new RangeError(`Zone must be from 0 to ${ZONES.length - 1}, not ${index}`);
    },
  };
}

function freeId(items: readonly { id: string }[], name: unknown): string {
  const stem = (typeof name === "string" && name.trim().toLowerCase().replace(/\s+/g, "-")) || "unnamed";
  let id = stem;
  for (let count = 2; items.some((item) => item.id === id); count++) id = `${stem}-${count}`;
  return id;
}

export function listCalls(current: () => Session): ListCalls {
  function callsFor<Name extends List, Struct extends { ID: number; Name: string }>(
    list: Name,
    [setName, createName]: readonly [string, string],
    structOf: (session: Session, item: Landscape[Name][number], index: number) => Struct,
    settersOf: (session: Session, item: Landscape[Name][number]) => Setters<Struct, Landscape[Name][number]>,
  ): {
    get: (index: number) => Struct | false;
    set: (index: number, given: Partial<Struct>) => boolean;
    create: (given: Partial<Struct>) => number;
  } {
    const items = (): readonly Landscape[Name][number][] => current().landscape[list];
    const changed = (index: number, given: Partial<Struct>): object => {
      const item = items()[index]!;
      return {
        [list]: items().with(index, {
          ...item,
          ...changesIn(given, structOf(current(), item, index), settersOf(current(), item)),
        }),
      };
    };
    return {
      get: (index) => (itemAt(items(), index) ? structOf(current(), items()[index]!, index) : false),
      set: (index, given) =>
        itemAt(items(), index) !== undefined && current().attempt(setName, () => changed(index, given)),
      create(given) {
        const session = current();
        const index = items().length;
        const isMade = session.attempt(createName, () => {
          const id = freeId(items(), (given as Partial<Struct> | null)?.Name);
          session.landscape = editLandscape(session.landscape, { [list]: [...items(), { id }] });
          return changed(index, given);
        });
        if (isMade) Reflect.set(given, "ID", index);
        return isMade ? index : -1;
      },
    };
  }
  const layers = callsFor("layers", ["GLGSetTerrainLayerInfo", "GLGCreateNewTerrainLayer"], layerStruct, layerSetters);
  const plants = callsFor("plants", ["GLGSetPlantInfo", "GLGCreateNewPlant"], plantStruct, plantSetters);
  const plans = callsFor("urbanPlans", ["GLGSetUrbanPlan", "GLGCreateNewUrbanPlan"], planStruct, planSetters);
  return {
    GLGGetTerrainLayerInfo: layers.get,
    GLGSetTerrainLayerInfo: layers.set,
    GLGCreateNewTerrainLayer: layers.create,
    GLGGetPlantInfo: plants.get,
    GLGSetPlantInfo: plants.set,
    GLGCreateNewPlant: plants.create,
    GLGGetUrbanPlan: plans.get,
    GLGSetUrbanPlan: plans.set,
    GLGCreateNewUrbanPlan: plans.create,
  };
}
