import { Copier } from "../fields/copier.js";
import { flag } from "../fields/rules.js";
import { type Fields, Savable } from "../fields/savable.js";
import { Snapshot } from "../fields/snapshot.js";

/** The slots for states on a spatial, which holds one of each. */
export type StateType =
  | "blend"
  | "clip"
  | "colorMask"
  | "cull"
  | "fog"
  | "light"
  | "material"
  | "offset"
  | "shader"
  | "shading"
  | "stencil"
  | "texture"
  | "wireframe"
  | "zBuffer";

export const COMPARISONS = [
  "never",
  "less",
  "equal",
  "less-equal",
  "greater",
  "not-equal",
  "greater-equal",
  "always",
] as const;
/** How a new value must relate to the stored one to pass a depth or stencil test. */
export type Comparison = (typeof COMPARISONS)[number];

let nextId = 1;

/** A setting for drawing a spatial and all below it. One state may be on many spatials. */
export abstract class RenderState extends Savable {
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = { enabled: flag };

  /** Its slot on a spatial, which holds one state of each type. */
  abstract readonly type: StateType;
  /** Unique while the program runs, and not saved. Drawing is sorted by it. */
  readonly id: number = nextId++;
  /** A disabled state has no effect. It still hides one of its type further up, except where lights or textures combine. */
  enabled = true;
  readonly #snapshot = new Snapshot();
  #version = 0;
  #validVersion = 0;
  #appliedVersion = -1;

  /** It grows with every change, also one made inside a colour or a light. Reading it throws if a field is invalid. */
  get version(): number {
    if (this.#snapshot.retake(this.parts())) this.#version++;
    if (this.#validVersion !== this.#version) this.validate();
    return (this.#validVersion = this.#version);
  }

  /** Whether it has changed since it was last applied. A renderer clears it. Set it to have the state applied afresh. */
  get needsRefresh(): boolean {
    return this.version !== this.#appliedVersion;
  }

  set needsRefresh(needed: boolean) {
    if (needed) this.#version++;
    else this.#appliedVersion = this.version;
  }

  /** A copy that shares its lights and textures. */
  clone(): this {
    const copier = new Copier(() => false);
    copier.begin(this);
    return copier.finish(this);
  }

  /** Itself, and whatever else it depends on. */
  protected parts(): Savable[] {
    return [this];
  }
}
