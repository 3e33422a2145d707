import {
  type Feature,
  type Heightfield,
  type MapFrame,
  type MapPosition,
  type NoticeListener,
  ParameterError,
} from "@orogen/heightmap";
import type { Place } from "../land/courses.js";
import { clipped, distanceBetween, type Path, type Vertex } from "./paths.js";
import { areaOf, crossingOf } from "./rings.js";

export type Form = "point" | "line" | "polygon";

/** One point, line or polygon, in metres east and south of the first post. */
export interface Shape {
  readonly feature: Feature;
  /** The feature's place in its list, from 1. */
  readonly number: number;
  readonly form: Form;
  /** Only a polygon has more than one: its outline, and then its holes. */
  readonly paths: readonly Path[];
}

/** What the property `kind` can be. One sketch can hold them all, and each step takes its own. */
export const KINDS = ["coast", "ridge", "peak", "river", "plain", "road", "lake", "site"] as const;

export type Kind = (typeof KINDS)[number];

export const kindOf = ({ feature }: Pick<Shape, "feature">): unknown => {
  const kind = feature.properties?.kind ?? undefined;
  return typeof kind === "string" ? kind.toLowerCase() : kind;
};

/** The shapes that a step has been given, and the messages about them. */
export class Sketch {
  constructor(
    readonly id: string,
    readonly features: readonly Feature[],
    readonly land: Heightfield,
    readonly context: { readonly map: MapFrame; readonly notice: NoticeListener },
  ) {}

  /** Of the features that pass a test. Polygons are checked. */
  shapes(isWanted: (feature: Feature) => boolean = () => true): Shape[] {
    return this.features.flatMap((feature, index) => {
      if (!isWanted(feature)) return [];
      const { type, coordinates } = feature.geometry;
      const form = type.endsWith("Point") ? "point" : type.endsWith("Polygon") ? "polygon" : "line";
      const parts = (type.startsWith("Multi") ? coordinates : [coordinates]) as readonly unknown[];
      return parts.map((part) => {
        const lists = (form === "point" ? [[part]] : form === "line" ? [part] : part) as MapPosition[][];
        const paths = lists.map((positions) => this.#pathOf(positions, form));
        return { feature, number: index + 1, form, paths };
      });
    });
  }

  /** Those that are not marked as another kind. Each must have one of the forms. */
  shapesOf(kind: Kind, forms: readonly Form[]): Shape[] {
    const shapes = this.shapes((feature) => !KINDS.some((other) => other !== kind && other === kindOf({ feature })));
    for (const shape of shapes) this.check(shape, kind, forms);
    if (shapes.length === 0)
      this.context.notice(`None of its shapes is a ${kind}, so nothing changes.`, { code: "no-effect" });
    return shapes;
  }

  check(shape: Shape, kind: Kind, forms: readonly Form[]): void {
    if (!forms.includes(shape.form))
      this.refuse(shape, `a ${kind} is a ${forms.join(" or a ")}, and this is a ${shape.form}`, "wrong-geometry");
    if (shape.form === "line" && shape.paths[0]!.length < 2)
      this.refuse(shape, "its line has no length", "wrong-geometry");
    const loop = kind === "river" && crossingOf(shape.paths[0]!);
    if (loop) this.refuse(shape, `its line crosses itself at ${this.inWords(loop)}`, "line-crosses-itself");
    for (const ring of shape.form === "polygon" ? shape.paths : []) {
      const crossing = crossingOf(ring);
      if (crossing) this.refuse(shape, `its ring crosses itself at ${this.inWords(crossing)}`, "ring-crosses-itself");
      if (areaOf(ring) === 0) this.refuse(shape, "its ring has no area", "wrong-geometry");
    }
  }

  /** The pieces of lines that lie on the land. */
  piecesOf(lines: readonly Shape[]): { shape: Shape; path: Path }[] {
    const { width, height, spacing } = this.land;
    const least = { x: -spacing.x / 2, y: -spacing.y / 2 };
    const most = { x: (width - 0.5) * spacing.x, y: (height - 0.5) * spacing.y };
    const pieces = lines.flatMap((shape) => clipped(shape.paths[0]!, least, most).map((path) => ({ shape, path })));
    this.reportMissing(lines, pieces);
    return pieces;
  }

  /** A file may cover more than the land, but if all of it misses the land, something is wrong. */
  reportMissing(shapes: readonly Shape[], found: readonly { shape: Shape }[]): void {
    const numbers = new Set(found.map(({ shape }) => shape.number));
    const missing = shapes.filter(({ number }) => !numbers.has(number));
    const [first] = missing;
    if (!first) return;
    if (found.length === 0) this.refuseOutside(first);
    const more = missing.length > 1 ? `, as are ${missing.length - 1} more` : "";
    this.context.notice(`Feature ${labelOf(first)} lies outside the land, and is left out${more}.`, {
      code: "outside-land",
    });
  }

  refuseOutside(shape: Shape): never {
    const { width, height, spacing } = this.land;
    const southWest = this.inWords({ x: 0, y: (height - 1) * spacing.y });
    const northEast = this.inWords({ x: (width - 1) * spacing.x, y: 0 });
    this.refuse(shape, `it lies outside the land, which runs from ${southWest} to ${northEast}`, "outside-land");
  }

  refuse(shape: Shape, cause: string, code: string): never {
    const problem = `has a feature that cannot be built, number ${labelOf(shape)}: ${cause}`;
    throw new ParameterError(this.id, "shapes", problem, { code, option: undefined });
  }

  warn(shape: Shape, text: string, code: string): void {
    this.context.notice(`Feature ${labelOf(shape)} ${text}.`, { code });
  }

  inWords(place: Place): string {
    return `(${this.#positionOf(place)
      .map((value) => +value.toFixed(Math.abs(value) < 400 ? 4 : 0))
      .join(", ")})`;
  }

  /** A line for an output, in the map's coordinates, with the properties of the shape that it was made from. */
  featureOf({ feature }: Shape, line: Path, properties: object): Feature {
    const coordinates = line.map((vertex): MapPosition =>
      Number.isNaN(vertex.z) ? this.#positionOf(vertex) : [...this.#positionOf(vertex), vertex.z],
    );
    return {
      type: "Feature",
      properties: { ...feature.properties, ...properties },
      geometry: { type: "LineString", coordinates },
    };
  }

  #positionOf({ x, y }: Place): [number, number] {
    return this.context.map.toMap(x / this.land.spacing.x, y / this.land.spacing.y);
  }

  #pathOf(positions: readonly MapPosition[], form: Form): Path {
    const { spacing } = this.land;
    // KML and GIS files put 0 where a shape lies on the ground.
    const isDraped = positions.every(([, , z]) => !z);
    const path: Vertex[] = [];
    for (const position of form === "polygon" ? [...positions, positions[0]!] : positions) {
      const [column, row] = this.context.map.toPosts(position);
      const vertex = { x: column * spacing.x, y: row * spacing.y, z: isDraped ? NaN : (position[2] ?? NaN) };
      if (path.length === 0 || distanceBetween(path.at(-1)!, vertex) > 0) path.push(vertex);
    }
    return path;
  }
}

function labelOf({ feature, number }: Shape): string {
  const name = feature.properties?.name;
  return typeof name === "string" ? `${number} (${JSON.stringify(name)})` : `${number}`;
}
