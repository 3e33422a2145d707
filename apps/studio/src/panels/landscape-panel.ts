import { Box, gettext as _, inWords, ngettext, Notebook, type Widget } from "@orogen/gtk-compat-ui";
import { editLandscape, type Layer, putLayer, removeLayer } from "@orogen/landscape";
import { addLayer, editLayer, editPlant, editUrbanPlan } from "../dialogs/landscape-dialogs.js";
import type { Editor } from "../editor.js";
import { chooseFiles } from "../files/opening.js";
import { metres } from "../numbers.js";
import type { Viewport } from "../views/viewport.js";
import { ItemList, swapped } from "./item-list.js";

export const VECTOR_FILES = [
  ".geojson",
  ".json",
  ".shp",
  ".dbf",
  ".shx",
  ".prj",
  ".cpg",
  ".kml",
  ".kmz",
  ".gpx",
  ".zip",
  ".gz",
];

const always = (): boolean => true;

function shapesOf({ polygons, lines, models }: Layer): string {
  const counts = [
    polygons.length > 0 && ngettext("{count} polygon", "{count} polygons", polygons.length),
    lines.length > 0 && ngettext("{count} line", "{count} lines", lines.length),
    models.length > 0 && ngettext("{count} model", "{count} models", models.length),
  ];
  return counts.filter(Boolean).join(", ") || _("Empty: draw on it with the polygon or line tool");
}

function layerList(viewport: Viewport): ItemList {
  const { editor } = viewport;
  const at = (index: number): Layer => editor.landscape.layers[index]!;
  const put = (label: string, { id }: Layer, changes: Partial<Layer>): unknown =>
    editor.editLandscape(label, (landscape) => putLayer(landscape, { id, ...changes }));
  const move = (index: number, way: number): unknown =>
    editor.editLandscape(_("Moving a layer"), (landscape) =>
      editLandscape(landscape, { layers: swapped(landscape.layers, index, index + way) }),
    );
  const list = new ItemList(
    _("Layers"),
    _("A layer puts forest, water, roads or a town on the land. Add one, or import GeoJSON or a Shapefile."),
    [
      { label: _("Add a Layer…"), icon: "list-add", applies: always, run: () => addLayer(editor) },
      {
        label: _("Import Shapes…"),
        icon: "document-open",
        applies: always,
        run: () => chooseFiles(viewport, VECTOR_FILES),
      },
      { label: _("Change…"), icon: "document-edit", key: "Enter", run: (index) => editLayer(editor, at(index)) },
      {
        label: _("Show or Hide"),
        icon: "view-conceal",
        run: (index) => put(_("Show or Hide"), at(index), { visible: !at(index).visible }),
      },
      { label: _("Move Up"), icon: "go-up", applies: (index) => index > 0, run: (index) => move(index, -1) },
      {
        label: _("Move Down"),
        icon: "go-down",
        applies: (index) => index >= 0 && index < editor.landscape.layers.length - 1,
        run: (index) => move(index, 1),
      },
      {
        label: _("Remove Its Shapes"),
        icon: "edit-clear",
        run: (index) => put(_("Remove Its Shapes"), at(index), { polygons: [], lines: [], models: [] }),
      },
      {
        label: _("Delete"),
        icon: "edit-delete",
        key: "Delete",
        run: (index) =>
          editor.editLandscape(_("Deleting a layer"), (landscape) => removeLayer(landscape, at(index).id)),
      },
    ],
  );
  const link = list.list.connect(
    "row-selected",
    (_, __, index) => (editor.layerId = editor.landscape.layers[index]?.id),
  );
  const show = (): void => {
    const { layers } = editor.landscape;
    list.list.handlerBlock(link);
    list.show(layers.map((layer) => ({ title: layer.name, detail: shapesOf(layer), isOff: !layer.visible })));
    const index = layers.findIndex(({ id }) => id === editor.layerId);
    list.selected = index < 0 ? layers.length - 1 : index;
    list.list.handlerUnblock(link);
    editor.layerId = layers[list.selected]?.id;
  };
  editor.connect("changed", show);
  editor.connect("notify::layerId", show);
  return list;
}

function partList(
  editor: Editor,
  key: "plants" | "urbanPlans",
  name: string,
  placeholder: string,
  edit: (index?: number) => unknown,
): ItemList {
  // A layer that names a stock plant or plan would bring it straight back.
  const isUsed = (index: number): boolean =>
    editor.landscape.layers.some(({ plants, urbanPlan }) =>
      (key === "plants" ? plants.map(({ plant }) => plant) : [urbanPlan]).includes(editor.landscape[key][index]!.id),
    );
  const remove = (index: number): unknown =>
    editor.editLandscape(_("Delete"), (landscape) =>
      editLandscape(landscape, { [key]: landscape[key].toSpliced(index, 1) }),
    );
  const list = new ItemList(name, placeholder, [
    { label: _("Add…"), icon: "list-add", applies: always, run: () => edit() },
    { label: _("Change…"), icon: "document-edit", key: "Enter", run: edit },
    {
      label: _("Delete, If No Layer Uses It"),
      icon: "edit-delete",
      key: "Delete",
      applies: (index) => index >= 0 && index < editor.landscape[key].length && !isUsed(index),
      run: remove,
    },
  ]);
  editor.connect("changed", () =>
    list.show(
      editor.landscape[key].map((item) => ({
        title: item.name,
        detail:
          "form" in item ? (item.source ?? _(inWords(item.form))) : `${_(inWords(item.zone))} · ${metres(item.height)}`,
      })),
    ),
  );
  return list;
}

export function landscapePanel(viewport: Viewport): Widget {
  const { editor } = viewport;
  const pages = new Notebook({ vexpand: true, cssClasses: ["inner"] });
  pages.appendPage(layerList(viewport), _("Layers"));
  pages.appendPage(
    partList(editor, "plants", _("Plants"), _("The kinds of plant that layers can scatter."), (index = -1) =>
      editPlant(editor, editor.landscape.plants[index]),
    ),
    _("Plants"),
  );
  pages.appendPage(
    partList(editor, "urbanPlans", _("Urban Plans"), _("The kinds of town that layers can build."), (index = -1) =>
      editUrbanPlan(editor, editor.landscape.urbanPlans[index]),
    ),
    _("Urban Plans"),
  );
  return new Box({ orientation: "vertical" }, [pages]);
}
