import {
  type CoarseUse,
  defineOperator,
  type FieldShape,
  fillVoids,
  type Heightfield,
  type Masking,
  type Operator,
} from "@orogen/heightmap";

/** The size at which the longer side has `baseSize` posts, or `undefined` if it has no more than that. */
export function coarseSize({ width, height, edge }: FieldShape, baseSize: number): [number, number] | undefined {
  const longer = Math.max(width, height);
  const fence = edge === "wrap" ? 0 : 1;
  if (longer <= baseSize) return undefined;
  const along = (posts: number): number =>
    Math.max(Math.round(((posts - fence) * (baseSize - fence)) / (longer - fence)) + fence, Math.min(posts, 2));
  return [along(width), along(height)];
}

/** What is taken from a coarse run. It has no voids, as they would be wider than those of the fine land. */
export function toEnlarge(use: CoarseUse, before: Heightfield, after: Heightfield): Heightfield {
  if (use === "change")
    return before.with({ data: after.data.map((height, post) => height - before.data[post]! || 0) });
  return use === "result" ? fillVoids(after) : after;
}

const MERGES: Record<CoarseUse, (fine: number, enlarged: number) => number> = {
  change: (fine, enlarged) => fine + enlarged,
  result: (fine, enlarged) => (Number.isNaN(fine) ? NaN : enlarged),
  voids: (fine, enlarged) => (Number.isNaN(fine) ? enlarged : fine),
};

/** Brings what was found on a coarse copy to the fine land, where a mask keeps all its detail. */
export function merging(use: CoarseUse, masking: Masking): Operator<Record<string, never>, "enlarged"> {
  const merge = MERGES[use];
  return defineOperator({
    id: "merge",
    title: "Merge",
    description: "Merges an enlarged result with the land",
    reach: 0,
    masking,
    inputs: { enlarged: "Of the same size" },
    parameters: {},
    run(field, { enlarged }) {
      const { data } = enlarged;
      for (let post = 0; post < data.length; post++) data[post] = merge(field.data[post]!, data[post]!);
      return field.with({ data });
    },
  });
}
