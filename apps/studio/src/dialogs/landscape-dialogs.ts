import { styleIn } from "@orogen/bake";
import { ComboBox, Entry, gettext as _ } from "@orogen/gtk-compat-ui";
import {
  type Landscape,
  type Layer,
  layerStyles,
  type Plant,
  putLayer,
  putPlant,
  putUrbanPlan,
  type Shapes,
  type UrbanPlan,
} from "@orogen/landscape";
import type { Editor } from "../editor.js";
import { dialogWith, table } from "./messages.js";
import { assetSection, editPart, type Fields, formSection, listSection } from "./part-dialog.js";

const TEXT = { type: "string" };
const FLAG = { type: "boolean" };
const COLOR = { type: "string", format: "color" };
const PICTURES = [".png", ".jpg", ".jpeg"];

/** `usual` sets the reach of its slider. */
const number = (minimum: number, maximum: number, unit?: string, usual?: number): Fields[string] => ({
  type: "number",
  minimum,
  maximum,
  unit,
  default: usual,
});

const SURFACE = {
  color: { ...COLOR, title: "Colour" },
  secondaryColor: { ...COLOR, title: "Second colour" },
  minSlope: { ...number(0, 90, "degrees"), title: "From slope" },
  roughness: number(0, 1),
  specularity: { ...number(0, 1), title: "Gloss", description: "How much sun it mirrors in a rendered perspective" },
  shininess: {
    ...number(1, 1000, undefined, 20),
    title: "Shininess",
    description: "Higher makes the highlight smaller",
  },
  emission: { ...number(0, 1), title: "Glow", description: "Its own light in a rendered perspective" },
};
/** What the model gives a surface that does not say. */
const USUAL_FINISH = { roughness: 0.2, specularity: 0, shininess: 20, emission: 0 };
const GROUND_SWITCHES = {
  drawSurfaces: { ...FLAG, title: "Show surfaces" },
  drawFinish: { ...FLAG, title: "Show roughness, gloss and glow" },
};
const PLANT_SWITCHES = {
  drawPlants: { ...FLAG, title: "Show plants" },
  edgesOnly: { ...FLAG, title: "Along the edges only" },
};
const PLANTING = {
  plant: {},
  size: { ...number(0.01, 1e4, "m", 15), title: "Height" },
  density: number(0, 1e6, "a hectare", 100),
};

function freeId(items: readonly { readonly id: string }[], wanted: string): string {
  let id = wanted;
  for (let number = 2; items.some((item) => item.id === id); number++) id = `${wanted}-${number}`;
  return id;
}

export function editLayer(editor: Editor, layer: Layer): Promise<boolean> {
  const { plants, urbanPlans } = editor.landscape;
  const general = {
    name: TEXT,
    lineWidth: number(0, 1e5, "m", 10),
    isWater: { ...FLAG, title: "Water" },
    maxSlope: {
      ...number(0, 90, "degrees"),
      title: "Steepest ground",
      description: "Neither plants nor buildings stand on steeper ground",
    },
  };
  // With no plant of its own, a landscape still knows the stock ones by their ids.
  const kinds = [
    ...plants,
    ...["conifer", "broadleaf", "poplar", "bush"]
      .filter((id) => !plants.some((plant) => plant.id === id))
      .map((id) => ({ id, name: id })),
  ];
  const plans = [{ id: undefined, name: "none" }, ...urbanPlans];
  const pages = [
    [_("General"), [formSection(general, layer)]],
    [
      _("Ground"),
      [
        formSection(GROUND_SWITCHES, layer),
        listSection("surfaces", layer.surfaces, { color: "#8a7f6c" }, _("Add a Surface"), (item) =>
          formSection(SURFACE, { secondaryColor: (item as { color: string }).color, ...USUAL_FINISH, ...item }),
        ),
      ],
    ],
    [
      _("Plants"),
      [
        formSection(PLANT_SWITCHES, layer),
        listSection("plants", layer.plants, { plant: kinds[0]!.id }, _("Add a Plant"), (item) =>
          formSection(PLANTING, item, { links: { plant: kinds } }),
        ),
      ],
    ],
    [
      _("Buildings and Models"),
      [
        formSection(
          {
            drawBuildings: { ...FLAG, title: "Show buildings" },
            urbanPlan: { description: "It fills the polygons with buildings" },
            drawModels: { ...FLAG, title: "Show models" },
            modelSize: number(0.01, 1e4, "m"),
            modelRotation: number(-360, 360, "degrees"),
          },
          layer,
          { links: { urbanPlan: plans }, optional: ["modelSize"] },
        ),
        assetSection(editor, "model", _("Model (.glb)"), layer.model, [".glb", ...PICTURES]),
      ],
    ],
  ] as const;
  return editPart(editor, _("Layer “{name}”", { name: layer.name }), pages, (landscape, changes) =>
    putLayer(landscape, { ...changes, id: layer.id }),
  );
}

export function editPlant(editor: Editor, given?: Plant): Promise<boolean> {
  const plant = given ?? {
    id: freeId(editor.landscape.plants, "plant"),
    name: _("New plant"),
    form: "broadleaf",
    color: "#5c7d3a",
    source: undefined,
  };
  const fields = {
    name: TEXT,
    form: { enum: ["conifer", "broadleaf", "poplar", "bush"] },
    color: { ...COLOR, title: "Colour" },
  };
  const sections = [
    formSection(fields, plant),
    assetSection(editor, "source", _("Model or picture"), plant.source, [".glb", ...PICTURES]),
  ];
  return editPart(editor, _("Plant"), [[_("General"), sections]], (landscape, changes) =>
    putPlant(landscape, { ...plant, ...changes }),
  );
}

export function editUrbanPlan(editor: Editor, given?: UrbanPlan): Promise<boolean> {
  const blank = (landscape: Landscape): UrbanPlan =>
    putUrbanPlan(landscape, { id: freeId(landscape.urbanPlans, "plan"), name: _("New plan") }).urbanPlans.at(-1)!;
  const plan = given ?? blank(editor.landscape);
  const fields = {
    name: TEXT,
    zone: { enum: ["village", "town", "city", "industry", "footprints"] },
    size: { format: "size", title: "Block", unit: "m" },
    height: number(1, 1000, "m", 15),
  };
  const colors = (key: "wallColors" | "roofColors"): ReturnType<typeof listSection> =>
    listSection(
      key,
      plan[key].map((color) => ({ color })),
      { color: "#c0b8a8" },
      _("Add a Colour"),
      (item) => formSection({ color: SURFACE.color }, item),
    );
  const pages = [
    [
      _("General"),
      [
        formSection(fields, plan),
        assetSection(editor, "heightPlan", _("Picture of a block"), plan.heightPlan, PICTURES),
      ],
    ],
    [_("Walls"), [colors("wallColors")]],
    [_("Roofs"), [colors("roofColors")]],
  ] as const;
  const plain = (list: unknown): string[] => (list as { color: string }[]).map(({ color }) => color);
  return editPart(
    editor,
    _("Urban Plan"),
    pages,
    (landscape, { size = plan.size, wallColors, roofColors, ...changes }) =>
      putUrbanPlan(landscape, {
        ...plan,
        ...changes,
        size: [size, size].flat().slice(0, 2) as [number, number],
        wallColors: plain(wallColors),
        roofColors: plain(roofColors),
      }),
  );
}

const USUAL_STYLES = { polygons: "forest", lines: "road", models: "plain" };

/** Asks what a new layer is to be, and adds it with these shapes. Gives its id. */
export async function addLayer(
  editor: Editor,
  kind: keyof Shapes = "polygons",
  name?: string,
  shapes?: Shapes,
): Promise<string | undefined> {
  const choices = layerStyles.map((style) => [style, _(style[0]!.toUpperCase() + style.slice(1))] as const);
  const style = new ComboBox({ activeId: styleIn(name ?? "") ?? USUAL_STYLES[kind] }, choices);
  const entry = new Entry({ text: name, placeholderText: style.getActiveText() });
  style.connect("changed", () => (entry.placeholderText = style.getActiveText()!));
  if (
    (await dialogWith(
      _("New Layer"),
      [
        table([
          [_("Kind"), style],
          [_("Name"), entry],
        ]),
      ],
      _("_Add"),
      400,
    ).run()) !== "ok"
  )
    return undefined;
  const layer = {
    ...shapes,
    id: freeId(editor.landscape.layers, style.activeId!),
    style: style.activeId,
    name: entry.text.trim() || entry.placeholderText,
  };
  return (await editor.editLandscape(_("New Layer"), (landscape) => putLayer(landscape, layer)))
    ? (editor.layerId = layer.id)
    : undefined;
}
