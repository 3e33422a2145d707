import type { Heightfield, NoticeListener } from "@orogen/heightmap";
import { editLandscape, type Landscape, LandscapeError, type LandscapeSettings, type Shapes } from "@orogen/landscape";
import type { InputFile } from "../protocol.js";

export interface SessionOptions {
  /** A picture or model among these becomes an asset when a struct names it. */
  readonly files?: readonly InputFile[];
  /** Gets the cause of a call that fails for its values. */
  readonly onNotice?: NoticeListener;
  readonly onUpdate?: () => void;
}

export type ShapeLists = { [Kind in keyof Shapes]: { readonly layer: number; readonly shape: Shapes[Kind][number] }[] };

/** The item at an index that C would accept. */
export const itemAt = <Item>(items: readonly Item[], index: unknown): Item | undefined =>
  Number.isInteger(index) ? items[index as number] : undefined;

/** A landscape while a plugin works on it. The one that it starts from is left as it is. */
export class Session {
  /** All but the shapes. */
  landscape: Landscape;
  /** Apart from their layers, as the SDK counts them across all of those, and adds them one at a time. */
  readonly shapes: ShapeLists;
  /** The fields that are its own copies. */
  readonly #writable = new WeakSet<Float32Array>();

  constructor(
    original: Landscape,
    readonly options: SessionOptions = {},
  ) {
    const listOf = <Kind extends keyof Shapes>(kind: Kind): ShapeLists[Kind] =>
      original.layers.flatMap((layer, index) =>
        layer[kind].map((shape) => ({ layer: index, shape })),
      ) as ShapeLists[Kind];
    this.shapes = { polygons: listOf("polygons"), lines: listOf("lines"), models: listOf("models") };
    this.landscape = original;
  }

  /** The heights or the water, to be written into. */
  writable(name: "field" | "water"): Heightfield {
    const { field, water } = this.landscape;
    const current = this.landscape[name];
    if (current && this.#writable.has(current.data)) return current;
    const copy = current?.clone() ?? field.with({ data: new Float32Array(field.data.length) });
    this.#writable.add(copy.data);
    this.landscape = editLandscape(this.landscape, { water, [name]: copy });
    return copy;
  }

  /** Makes the changes, or none of them. Returns whether they were sound. */
  attempt(call: string, changes: () => LandscapeSettings): boolean {
    const before = this.landscape;
    try {
      // They come first, as naming a file adds an asset.
      const wanted = changes();
      this.landscape = editLandscape(this.landscape, wanted);
      return true;
    } catch (error) {
      if (![LandscapeError, RangeError, TypeError].some((kind) => error instanceof kind)) throw error;
      this.options.onNotice?.(`${call} failed: ${(error as Error).message}`, { code: "call-failed" });
      this.landscape = before;
      return false;
    }
  }

  /** The asset that a struct's file name stands for. Its folder and case do not matter. */
  assetNamed(path: string): string | undefined {
    const { assets } = this.landscape;
    if (path === "" || assets.has(path)) return path || undefined;
    const baseOf = (name: string): string => name.replace(/^.*[\\/]/, "");
    const isMeant = (name: string): boolean => baseOf(name).toLowerCase() === baseOf(path).toLowerCase();
    const file = this.options.files?.find(({ name }) => isMeant(name));
    const known = [...assets.keys()].find(isMeant);
    if (known !== undefined) return known;
    if (!file) throw new RangeError(`${path} is neither in the project nor among the files that the plugin was given`);
    this.landscape = editLandscape(this.landscape, {
      assets: new Map(assets).set(baseOf(file.name), { bytes: file.bytes }),
    });
    return baseOf(file.name);
  }

  finish(): Landscape {
    const layers = this.landscape.layers.map((layer, index) => {
      const own = (kind: keyof Shapes): object[] =>
        (this.shapes[kind] as { layer: number; shape: object }[])
          .filter((entry) => entry.layer === index)
          .map(({ shape }) => shape);
      return { ...layer, polygons: own("polygons"), lines: own("lines"), models: own("models") } as typeof layer;
    });
    return editLandscape(this.landscape, { layers });
  }
}
