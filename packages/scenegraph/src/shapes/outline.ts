import { BoundingSphere, type BoundingBox, type BoundingVolume, OrientedBoundingBox } from "@orogen/bounding";
import { Line } from "../meshes/line.js";
import type { SpatialSettings } from "../spatials/spatial.js";

const SEGMENTS = 48;

/** Three great circles. */
function sphereLines({ center, radius }: BoundingSphere): number[] {
  const pointAt = (axis: number, step: number): number[] => {
    const point = center.toJSON();
    point[axis]! += radius * Math.cos((2 * Math.PI * step) / SEGMENTS);
    point[(axis + 1) % 3]! += radius * Math.sin((2 * Math.PI * step) / SEGMENTS);
    return point;
  };
  return [0, 1, 2].flatMap((axis) =>
    Array.from({ length: 2 * SEGMENTS }, (_, end) => pointAt(axis, (end + 1) >> 1)).flat(),
  );
}

/** An edge joins two corners whose numbers differ in one bit. */
function boxLines(box: BoundingBox | OrientedBoundingBox): number[] {
  const corners = box.getCorners();
  return corners.flatMap((corner, index) =>
    [1, 2, 4].flatMap((bit) => (index & bit ? [] : [...corner.toJSON(), ...corners[index | bit]!.toJSON()])),
  );
}

/** Lines that show a volume. An empty or infinite one has none. It is left out of picks and lighting. */
export function outlineOf(volume: BoundingVolume, settings: SpatialSettings = {}): Line {
  const lines =
    volume.isEmpty || volume.isInfinite
      ? []
      : volume instanceof BoundingSphere
        ? sphereLines(volume)
        : boxLines(volume instanceof OrientedBoundingBox ? volume : volume.asType("box"));
  return new Line({
    meshData: { positions: Float32Array.from(lines) },
    collidable: false,
    lightCombineMode: "off",
    ...settings,
  });
}
