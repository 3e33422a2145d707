import { glb, pictureToPng, readAsset } from "@orogen/formats";
import { Heightfield } from "@orogen/heightmap";
import { createLandscape } from "@orogen/landscape";
import { UTM } from "./fields.js";

const at = (east, south) => [UTM.west + east, UTM.north - south];

/** A landscape with every setting in use. version-1.orogen holds it. */
export async function sampleSite() {
  const data = Float32Array.from({ length: 12 * 9 }, (_, post) => (post % 12) / 3 + Math.floor(post / 12));
  const field = new Heightfield({
    width: 12,
    height: 9,
    spacing: { x: 30, y: 20 },
    data,
    edge: "wrap",
    georeference: UTM,
  });
  const picture = pictureToPng({ width: 2, height: 1, data: Uint8ClampedArray.of(0, 0, 0, 0, 90, 200, 60, 255) });
  const model = await glb.write(new Heightfield({ width: 2, height: 2, data: [0, 1, 2, 4] }));
  const surface = {
    color: "#102030",
    secondaryColor: "#40506080",
    minSlope: 2,
    roughness: 0.5,
    specularity: 0.25,
    emission: 0.1,
    shininess: 8,
  };
  return createLandscape(field, {
    water: field.with({ data: data.map((height) => +(height < 1)) }),
    seaLevel: 0.5,
    verticalScale: 1.5,
    seed: 42,
    palette: ["#204020", "#f0f0e0"],
    view: {
      camera: [...at(0, 300), 90],
      target: [...at(150, 80), 5],
      fieldOfView: 40,
      sunAzimuth: 200,
      sunAltitude: 30,
    },
    assets: new Map([
      ["blätter/leaf.png", await readAsset(picture)],
      ["hut.glb", await readAsset(model)],
    ]),
    plants: [
      {
        id: "fern",
        name: "Fern",
        form: "bush",
        color: "#336633",
        source: "blätter/leaf.png",
        midSource: "hut.glb",
        farSource: "hut.glb",
      },
    ],
    urbanPlans: [
      {
        id: "huts",
        name: "Huts",
        zone: "village",
        size: [40, 20],
        height: 6,
        wallColors: ["#ffffff"],
        roofColors: ["#aa0000"],
        heightPlan: "blätter/leaf.png",
        wallPlan: "blätter/leaf.png",
        roofPlan: "blätter/leaf.png",
      },
    ],
    layers: [
      {
        id: "wood",
        name: 'Süd <b>"1"</b>',
        outlineColor: "#010203",
        lineWidth: 4,
        maxSlope: 33,
        surfaces: [surface],
        plants: [{ plant: "fern", size: 2, density: 30 }],
        urbanPlan: "huts",
        model: "hut.glb",
        modelSize: 7,
        modelRotation: 15,
        polygons: [
          {
            rings: [
              [at(20, 20), at(300, 30), at(280, 160), at(30, 150)],
              [at(99, 60), at(140, 60), at(120, 99)],
            ],
            properties: { owner: { id: 1 } },
          },
        ],
        lines: [{ points: [at(0.1, 0.2), at(330, 1 / 3)], properties: { lanes: 2 } }],
        models: [{ position: at(200, 100), size: 3, rotation: 90 }, { position: at(250, 100) }],
      },
      {
        id: "off",
        visible: false,
        isWater: true,
        edgesOnly: true,
        drawSurfaces: false,
        drawFinish: false,
        drawPlants: false,
        drawBuildings: false,
        drawModels: false,
      },
    ],
    recipe: { text: '// ü\r\n{ "version": 1 }', isOutdated: true, files: new Map([["dem.r8", Uint8Array.of(1, 2)]]) },
  });
}
