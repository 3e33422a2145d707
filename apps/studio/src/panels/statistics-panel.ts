import { Box, DrawingArea, gettext as _, Label, ScrolledWindow, type Widget } from "@orogen/gtk-compat-ui";
import type { Heightfield } from "@orogen/heightmap";
import { table } from "../dialogs/messages.js";
import type { Editor } from "../editor.js";
import { decimal, metres } from "../numbers.js";
import { extentOf } from "../views/view.js";
import type { measure } from "../work/land-jobs.js";
import { coalesced, type JobWorker } from "../work/job-worker.js";

function factsOf(
  field: Heightfield,
  { min, max, mean, median, standardDeviation, noDataCount }: ReturnType<typeof measure>,
): [string, string][] {
  const { width, height, spacing, georeference } = field;
  const extent = extentOf(field);
  const crs = georeference?.crs;
  return [
    [_("Posts"), `${width} × ${height}`],
    [_("Extent"), `${extent.map((length) => decimal(length / 1000, 2)).join(" × ")} km`],
    [_("Spacing"), [...new Set([metres(spacing.x), metres(spacing.y)])].join(" × ")],
    [_("Lowest"), metres(min)],
    [_("Highest"), metres(max)],
    [_("Mean"), metres(mean)],
    [_("Median"), metres(median)],
    [_("Deviation"), metres(standardDeviation)],
    [
      _("No-data"),
      noDataCount > 0 ? `${decimal(noDataCount)} (${decimal((100 * noDataCount) / (width * height), 2)} %)` : _("none"),
    ],
    [_("CRS"), crs ? [crs.epsg && `EPSG:${crs.epsg}`, crs.name].filter(Boolean).join(", ") || _("custom") : _("none")],
  ];
}

export function statisticsPanel(editor: Editor, worker: JobWorker): Widget {
  const chart = new DrawingArea({ heightRequest: 110, accessibleLabel: _("Histogram of the heights") });
  const [low, high] = [0, 1].map(
    (xalign) => new Label({ xalign, hexpand: true, cssClasses: ["caption", "dim-label"] }),
  ) as [Label, Label];
  const facts = new Box({ orientation: "vertical", marginTop: 12 });
  let shown: Heightfield | undefined;
  const refresh = coalesced(async () => {
    const { field } = editor.landscape;
    if (field === shown || !chart.element.checkVisibility()) return;
    const measured = await worker
      .call("measure", { field: (shown = field) })
      .catch((error: unknown) => void editor.emit("failed", _("Statistics"), error));
    if (!measured) return;
    const { counts } = measured;
    const most = Math.max(...measured.counts, 1);
    chart.setDrawFunc((_, context, width, height) => {
      context.fillStyle = "#3584e4";
      counts.forEach((count, bin) =>
        context.fillRect(
          (bin * width) / counts.length,
          height,
          width / counts.length - 0.5,
          -Math.ceil((height * count) / most),
        ),
      );
    });
    low.label = metres(measured.min);
    high.label = metres(measured.max);
    for (const child of facts.children) child.destroy();
    facts.append(table(factsOf(field, measured)));
  });
  editor.connect("changed", refresh);
  chart.connect("resize", refresh);
  const margins = { marginTop: 14, marginBottom: 14, marginStart: 14, marginEnd: 14 };
  return new ScrolledWindow({
    vexpand: true,
    child: new Box({ orientation: "vertical", spacing: 3, ...margins }, [chart, new Box({}, [low, high]), facts]),
  });
}
