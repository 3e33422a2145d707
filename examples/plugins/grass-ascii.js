// A native format, the text rasters of GRASS GIS: orogen convert dem.tif dem.grass --plugin grass-ascii.js
export const apiVersion = 1;

const textOf = (bytes) => new TextDecoder().decode(bytes);

export default ({ Heightfield, georeferenceOf }) => ({
  formats: [
    {
      id: "grass",
      title: "GRASS ASCII",
      extensions: [".grass"],
      matches: (bytes) => /^\s*north\s*:/i.test(textOf(bytes.subarray(0, 32))),

      read(bytes) {
        const header = { null: "*" };
        const body = textOf(bytes).replace(/^\s*(\w+)\s*:\s*(\S+)/gm, (_, name, value) => {
          header[name.toLowerCase()] = value;
          return "";
        });
        const [north, south, east, west, height, width] = ["north", "south", "east", "west", "rows", "cols"].map(
          (name) => {
            if (Number.isFinite(+header[name])) return +header[name];
            throw new Error(`its header needs a number for ${name}`);
          },
        );
        const data = body
          .trim()
          .split(/\s+/)
          .map((word) => {
            if (word !== header.null && Number.isNaN(+word)) throw new Error(`"${word}" is no height`);
            return word === header.null ? NaN : word * (header.multiplier ?? 1);
          });
        const cellWidth = (east - west) / width;
        const cellHeight = (north - south) / height;
        const georeference = { west, north, cellWidth, cellHeight };
        return new Heightfield({ width, height, data, spacing: { x: cellWidth, y: cellHeight }, georeference });
      },

      write(field, { onNotice }) {
        const { width, height, data, bounds } = field.with({ georeference: georeferenceOf(field) });
        if (field.georeference?.crs) onNotice("Its CRS is not kept.");
        const { north, south, east, west } = bounds;
        const header = Object.entries({ north, south, east, west, rows: height, cols: width });
        const row = (y) =>
          Array.from(data.subarray(y * width, (y + 1) * width), (z) => (Number.isNaN(z) ? "*" : +z.toPrecision(9)));
        const lines = [
          ...header.map(([name, value]) => `${name}: ${value}`),
          ...Array.from({ length: height }, (_, y) => row(y).join(" ")),
        ];
        return new TextEncoder().encode(`${lines.join("\n")}\n`);
      },
    },
  ],
});
