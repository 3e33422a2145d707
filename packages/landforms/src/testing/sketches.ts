export const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

/** The height at a position on generated land. */
export const heightAt = (land, [x, y]) => land.sample(x / land.spacing.x, land.height - 1 - y / land.spacing.y);

export const positionOf = ({ width, height, spacing }, post) => [
  (post % width) * spacing.x,
  (height - 1 - Math.floor(post / width)) * spacing.y,
];

export const postAt = ({ width, height, spacing }, [x, y]) =>
  (height - 1 - Math.round(y / spacing.y)) * width + Math.round(x / spacing.x);

export const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function distanceToLine(point, line) {
  const toStretch = (a, b) => {
    const share = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / apart(a, b) ** 2 || 0;
    const t = Math.min(Math.max(share, 0), 1);
    return apart(point, [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]);
  };
  return Math.min(...line.slice(1).map((end, index) => toStretch(line[index], end)));
}

export const isInside = ([x, y], ring) =>
  ring.filter(([ax, ay], index) => {
    const [bx, by] = ring.at(index - 1);
    return ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay);
  }).length %
    2 ===
  1;

/** An uneven ring around a middle. */
export function blob(random, [x, y], radius, corners = 9) {
  return Array.from({ length: corners }, (_, index) => {
    const angle = (2 * Math.PI * (index + random.between(-0.3, 0.3))) / corners;
    const out = radius * random.between(0.65, 1);
    return [x + out * Math.cos(angle), y + out * Math.sin(angle)];
  });
}

/** An island with a ridge and a peak on one side, and a river that leaves on the other. */
export function randomIsland(random, side) {
  const turn = random.between(0, 2 * Math.PI);
  const at = (along, across, ...height) => [
    side * (0.5 + along * Math.cos(turn) - across * Math.sin(turn)),
    side * (0.5 + along * Math.sin(turn) + across * Math.cos(turn)),
    ...height,
  ];
  const height = () => side * random.between(0.05, 0.11);
  const coast = blob(random, at(0, 0), 0.46 * side, 7 + Math.floor(8 * random.next()));
  const ridge = [-0.15, 0, 0.15].map((across) => at(random.between(-0.17, -0.1), across, height()));
  const peak = at(0.08, 0.19, 0.6 * height());
  const river = [-0.03, 0.08, 0.2, 0.48].map((along) => at(along, random.between(-0.1, 0.02)));
  const shapes = [
    feature("Polygon", [coast], { kind: "coast" }),
    feature("LineString", ridge, { kind: "ridge" }),
    feature("Point", peak, { kind: "peak" }),
    feature("LineString", river, { kind: "river" }),
  ];
  return { coast, ridge, peak, river, shapes };
}

/** The message of the error that some work throws, after its code. */
export function refusalOf(work) {
  try {
    work();
  } catch ({ code, message }) {
    return `${code} ${message}`;
  }
  return "none";
}
