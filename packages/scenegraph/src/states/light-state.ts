import { Color } from "@orogen/math";
import { color, flag, instanceOf, listOf } from "../fields/rules.js";
import { Light } from "./lights.js";
import type { Fields, Savable, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** How many lights reach one mesh. */
export const MAX_LIGHTS = 8;

/** Turns lighting on. Those of several levels add up, as `lightCombineMode` says, and a mesh gets the eight that are brightest at it. */
export class LightState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "LightState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...RenderState.fields,
    lights: listOf(instanceOf("a Light", Light)),
    globalAmbient: color,
    twoSided: flag,
  };

  /** How many lights reach one mesh. A state may hold more. */
  static readonly MAX_LIGHTS: number = MAX_LIGHTS;

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "light";
  /** Any number, which other states may share. */
  lights: Light[] = [];
  /** Light from all sides. */
  globalAmbient = new Color(0, 0, 0);
  /** Whether the backs of triangles are lit as if they faced the other way. */
  twoSided = true;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<LightState> = {}) {
    super();
    this.assign(settings);
  }

  /** Also checks each of its lights. */
  override validate(): void {
    super.validate();
    for (const light of this.lights) light.validate();
  }

  protected override parts(): Savable[] {
    return Array.isArray(this.lights) ? [this, ...this.lights.filter((light) => light instanceof Light)] : [this];
  }
}
