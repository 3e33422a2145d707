// A GenesisII importer of GIS lines: orogen run gpx-tracks.js srtm.hgt walk.orogen --file walk.gpx
// GPX is in longitudes and latitudes, so the land must be too.
let g2;

export function DescribePlugin() {
  return { description: "Import GPX tracks", version: 2, files: "GPX files of tracks or routes" };
}

export function InitPlugin(callbacks) {
  g2 = callbacks;
}

function linesIn(gpx) {
  const attribute = (tag, name) => parseFloat(new RegExp(`\\b${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1]);
  return gpx
    .split(/<(?:trkseg|rte)\b/)
    .map((part) =>
      (part.match(/<(?:trk|rte)pt\b[^>]*>/g) ?? []).map((tag) => [attribute(tag, "lon"), attribute(tag, "lat")]),
    )
    .filter((points) => points.length > 1);
}

export function RunPlugin({ files }) {
  if (files.length === 0) throw new Error("give it a GPX file with --file");
  const [top, left, bottom, right] = g2.GLGGetParameters().GeoRef;
  const isOnLand = ([x, y]) => x >= left && x <= right && y >= bottom && y <= top;
  for (const { name, text } of files) {
    const lines = linesIn(text).filter((points) => points.some(isOnLand));
    if (lines.length === 0) throw new Error(`${name} has no track on this land, which must be in degrees`);
    const red = [0.8, 0.15, 0.1, 1];
    const layer = g2.GLGCreateNewTerrainLayer({
      Name: name,
      LineWidth: 30,
      Surface: [{ PrimaryColor: red, SecondaryColor: red }],
    });
    for (const points of lines)
      g2.GLGAddLine({ TerrainLayerID: layer, CoordinateCount: points.length, Coordinates: points.flat() });
  }
  g2.GLGUpdateChildren();
}
