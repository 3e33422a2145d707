// A native operator with ports: orogen apply ditch dem.tif out.tif --shapes line.geojson --also bed=bed.png --plugin ditch.js
export const apiVersion = 1;

/** In metres, from a post to a stretch of line. All three are given in posts. */
function distance([x, y], [x0, y0], [x1, y1], spacing) {
  const [runX, runY] = [(x1 - x0) * spacing.x, (y1 - y0) * spacing.y];
  const [toX, toY] = [(x - x0) * spacing.x, (y - y0) * spacing.y];
  const share = Math.min(Math.max((toX * runX + toY * runY) / (runX * runX + runY * runY) || 0, 0), 1);
  const [dx, dy] = [toX - share * runX, toY - share * runY];
  return Math.sqrt(dx * dx + dy * dy);
}

/** The floor follows the ground, evened out over the ditch's own width. */
const radiusOf = (width, spacing) => Math.ceil(width / Math.min(spacing.x, spacing.y));

function pathsOf({ type, coordinates }) {
  if (type === "LineString") return [coordinates];
  if (type === "MultiLineString") return coordinates;
  throw new Error(`a ditch follows lines, and not a ${type}`);
}

export default ({ defineOperator, definePorts, numberParameter, smooth }) => ({
  operators: [
    defineOperator({
      id: "ditch",
      title: "Ditch",
      description: "Digs a ditch along lines",
      category: "features",
      reach: ({ width }, spacing) => radiusOf(width, spacing),
      parameters: {
        width: numberParameter({ description: "From rim to rim", unit: "m", min: 0.1, max: 1000, default: 60 }),
        depth: numberParameter({
          description: "A line's own depth overrides it",
          unit: "m",
          min: 0,
          max: 1000,
          default: 10,
        }),
      },
      ports: definePorts({
        inputs: { shapes: { kind: "shapes", description: "The lines to dig along" } },
        outputs: {
          height: { kind: "heights", description: "The land with its ditches" },
          bed: { kind: "mask", description: "Where they are" },
        },
      }),
      run(field, { shapes, width }, { part, map, parametersFor }) {
        const ground = smooth(field, { method: "box", radius: radiusOf(width, field.spacing) });
        const height = field.clone();
        const bed = field.with({ data: new Float32Array(field.data.length) });
        for (const shape of shapes) {
          const { depth } = parametersFor(shape);
          for (const path of pathsOf(shape.geometry).map((points) => points.map((point) => map.toPosts(point)))) {
            for (let post = 0; post < bed.data.length; post++) {
              // In a tile, places count from the whole land's corner.
              const place = [part.x + (post % part.width), part.y + Math.floor(post / part.width)];
              const away = Math.min(...path.slice(1).map((end, at) => distance(place, path[at], end, field.spacing)));
              const share = 1 - (2 * away) / width;
              if (share <= bed.data[post]) continue;
              bed.data[post] = share;
              height.data[post] = field.data[post] + share * (ground.data[post] - depth - field.data[post]);
            }
          }
        }
        return { height, bed };
      },
    }),
  ],
});
