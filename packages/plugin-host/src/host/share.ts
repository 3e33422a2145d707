import { editLandscape, type Landscape } from "@orogen/landscape";

function isEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return Object.is(a, b);
  if (a instanceof Float32Array || a instanceof Uint8Array)
    return a.length === (b as typeof a).length && a.every((value, at) => Object.is(value, (b as typeof a)[at]));
  const own = a as Record<string, unknown>;
  const other = b as Record<string, unknown>;
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].every((key) => isEqual(own[key], other[key]));
}

/** What comes from a worker is all copies. This puts back each part of `before` that has not changed, so that undo stays cheap. */
export function shareUnchanged(before: Landscape, after: Landscape): Landscape {
  const kept = <Part>(old: Part | undefined, part: Part): Part => (isEqual(old, part) ? old! : part);
  const keptList = <Item>(old: readonly Item[], list: readonly Item[]): readonly Item[] => {
    const items = list.map((item, at) => kept(old[at], item));
    return items.length === old.length && items.every((item, at) => item === old[at]) ? old : items;
  };
  const assets = [...after.assets].map(
    ([name, asset]) =>
      [name, isEqual(before.assets.get(name)?.bytes, asset.bytes) ? before.assets.get(name)! : asset] as const,
  );
  const layers = after.layers.map((layer) => {
    const old = before.layers.find(({ id }) => id === layer.id);
    return old
      ? {
          ...layer,
          polygons: keptList(old.polygons, layer.polygons),
          lines: keptList(old.lines, layer.lines),
          models: keptList(old.models, layer.models),
        }
      : layer;
  });
  const field = kept(before.field, after.field);
  return editLandscape(after, {
    field,
    water: kept(before.water, after.water),
    recipe: after.recipe && {
      ...after.recipe,
      isOutdated: field === before.field ? (before.recipe?.isOutdated ?? false) : true,
    },
    layers: keptList(before.layers, layers),
    plants: keptList(before.plants, after.plants),
    urbanPlans: keptList(before.urbanPlans, after.urbanPlans),
    assets: new Map(assets),
  });
}
