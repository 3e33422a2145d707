import { type Cover, noise, normalize, portable, type Scenery } from "@orogen/heightmap";
import { alphaOf, dimmed, mixed, type Rgb, rgbOf } from "../figures/colors.js";
import type { Surface } from "../model/landscape.js";
import type { Site } from "../placing/site.js";
import { streetsOf } from "../placing/streets.js";
import type { Region } from "../regions/region.js";
import { drapeOn } from "./drape.js";
import { type Extent, nearbyAmong } from "./nearby.js";

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };
type Finish = Pick<Surface, "roughness" | "specularity" | "emission" | "shininess">;
type Brush = (cover: Mutable<Cover>, x: number, z: number, steepness: number, blur: number) => void;

interface Placed {
  readonly item: Brush;
  readonly extents?: readonly Extent[];
}

const STREET: Rgb = [128, 127, 121];
const SMOOTH: Finish = { roughness: 0, specularity: 0, emission: 0, shininess: 1 };
/** As a rise in one metre: the range over which one surface gives way to the next. */
const SLOPE_FADE = 0.08;

const clamped = (share: number): number => Math.min(Math.max(share, 0), 1);

/** How much of a pixel of `blur` metres is covered by a strip whose middle is `distance` away. */
const stripCover = (width: number, distance: number, blur: number): number =>
  clamped((Math.min(distance + blur / 2, width / 2) - Math.max(distance - blur / 2, -width / 2)) / blur);

function paintOver(cover: Mutable<Cover>, color: Rgb, share: number, finish: Finish): void {
  if (share === 0) return;
  cover.share += (1 - cover.share) * share;
  const weight = share / cover.share;
  cover.color = mixed(cover.color, color, weight);
  cover.water *= 1 - share;
  cover.roughness += (finish.roughness - cover.roughness) * weight;
  cover.specularity += (finish.specularity - cover.specularity) * weight;
  cover.emission += (finish.emission - cover.emission) * weight;
  cover.shininess += (finish.shininess - cover.shininess) * weight;
}

/** A layer's brushes for its polygons and for its lines. */
function brushesOf(site: Site, region: Region, pattern: (x: number, z: number) => number): [Brush, Brush] {
  const { layer } = region;
  const coats = (layer.drawSurfaces ? layer.surfaces : []).map((own) => {
    const surface = layer.drawFinish ? own : { ...own, ...SMOOTH };
    const { color, secondaryColor = color, minSlope } = surface;
    const least = minSlope > 0 ? portable.tanDegrees(Math.min(minSlope, 89.9)) : -1;
    const alphas = [alphaOf(color), alphaOf(secondaryColor)];
    return { surface, first: rgbOf(color), second: rgbOf(secondaryColor), alphas, least };
  });
  const paint = (cover: Mutable<Cover>, x: number, z: number, steepness: number, share: number): void => {
    const [broad, fine] = coats.length > 0 ? [pattern(x / 2.3, z / 2.3), pattern(5 * z, 5 * x)] : [0, 0];
    for (const { surface, first, second, alphas, least } of coats) {
      const mix = clamped(0.5 + 1.2 * broad + 0.5 * fine);
      const alpha = (alphas[0]! + (alphas[1]! - alphas[0]!) * mix) * clamped(0.5 + (steepness - least) / SLOPE_FADE);
      paintOver(cover, dimmed(mixed(first, second, mix), 1 + 0.3 * surface.roughness * fine), share * alpha, surface);
    }
    if (layer.isWater) cover.water += (1 - cover.water) * share;
  };
  const streets = streetsOf(site.landscape, region);
  const polygons: Brush = (cover, x, z, steepness, blur) => {
    const area = region.areaAt(x, z);
    if (!area) return;
    paint(cover, x, z, steepness, 1);
    if (!streets) return;
    for (const distance of streets.distancesFrom(area, x, z))
      paintOver(cover, STREET, stripCover(streets.width, distance, blur), SMOOTH);
  };
  const lines: Brush = (cover, x, z, steepness, blur) => {
    const distance = region.strokes.distanceFrom(x, z, (layer.lineWidth + blur) / 2);
    if (distance < Infinity) paint(cover, x, z, steepness, stripCover(layer.lineWidth, distance, blur));
  };
  return [polygons, lines];
}

function extentsOfLines({ strokes, layer }: Region, blur: number): Extent[] {
  const margin = (layer.lineWidth + blur) / 2 + 1e-3;
  return strokes.segments.map(([[x0, z0], [x1, z1]]) => ({
    west: Math.min(x0, x1) - margin,
    north: Math.min(z0, z1) - margin,
    east: Math.max(x0, x1) + margin,
    south: Math.max(z0, z1) + margin,
  }));
}

function drapeBrushes({ landscape }: Site): Placed[] {
  const colorAt = drapeOn(landscape);
  const item: Brush = (cover, x, z, _, blur) => {
    const color = colorAt!(x, z, blur);
    if (color) paintOver(cover, [color[0], color[1], color[2]], color[3], SMOOTH);
  };
  return colorAt ? [{ item }] : [];
}

/** From the bottom up: the drape, the polygons of the layers, water, and their lines, so that a road is a bridge. */
export function covering(site: Site): Required<Pick<Scenery, "coverAt" | "isBareAt">> {
  const cloudy = noise({
    size: 256,
    spacing: 1,
    wavelength: 32,
    octaves: 5,
    gain: 0.7,
    tileable: true,
    seed: site.landscape.seed,
  });
  const pattern = normalize(cloudy, { min: -1, max: 1 }).with({ edge: "wrap" });
  const layers = site.regions.map((region) => ({
    region,
    brushes: brushesOf(site, region, (x, z) => pattern.sample(x, z)),
  }));
  const wet = layers.filter(({ region }) => region.layer.isWater);
  const dry = layers.filter(({ region }) => !region.layer.isWater);
  const mask: Brush = (cover, x, z) => void (cover.water = clamped(0.5 + 4 * (site.ground.wetnessAt(x, z) - 0.5)));
  const { width, height, spacing } = site.landscape.field;
  const across = width * spacing.x;
  const down = height * spacing.y;
  /** A pixel that is wider than this sees lines from further away than the grid allows for. */
  const widestBlur = Math.max(across, down) / 64;
  const areasOf = (some: typeof layers): Placed[] =>
    some.map(({ region, brushes }) => ({ item: brushes[0], extents: region.areas }));
  const linesOf = (some: typeof layers): Placed[] =>
    some.map(({ region, brushes }) => ({ item: brushes[1], extents: extentsOfLines(region, widestBlur) }));
  const masks = site.landscape.water ? [{ item: mask }] : [];
  const all: Placed[] = [
    ...drapeBrushes(site),
    ...areasOf(dry),
    ...masks,
    ...areasOf(wet),
    ...linesOf(wet),
    ...linesOf(dry),
  ];
  const brushesNear = nearbyAmong(all, across, down);
  const brushes = all.filter(({ extents }) => extents?.length !== 0).map(({ item }) => item);
  const coverAt: Scenery["coverAt"] = (x, z, steepness, blur) => {
    const cover = { color: STREET, share: 0, water: 0, roughness: 0, specularity: 0, emission: 0, shininess: 1 };
    for (const brush of blur > widestBlur ? brushes : brushesNear(x, z))
      brush(cover, x, z, steepness, Math.max(blur, 1e-3));
    return cover.share + cover.water > 0 ? cover : undefined;
  };
  const isFine = Math.max(spacing.x, spacing.y) <= widestBlur;
  return { coverAt, isBareAt: (x, z) => isFine && brushesNear(x, z).length === 0 };
}
