import { BoundingSphere } from "@orogen/bounding";
import { LightState, MAX_LIGHTS } from "../states/light-state.js";
import type { Light } from "../states/lights.js";
import type { RenderState } from "../states/render-state.js";
import type { StateSet } from "../states/state-set.js";
import type { Texture } from "../states/texture.js";
import { TextureState } from "../states/texture-state.js";
import { DEFAULT_HINTS, type ResolvedHints } from "../spatials/hints.js";
import type { Spatial } from "../spatials/spatial.js";
import { chooseLights } from "./choose-lights.js";

/** The enabled states that count, the first in rank first. `stack` runs from the root down. */
function combine<State extends RenderState>(stack: readonly State[], mode: ResolvedHints["lightCombineMode"]): State[] {
  if (mode === "off") return [];
  const from =
    mode === "replace"
      ? -1
      : mode === "combine-closest-enabled"
        ? stack.findLastIndex(({ enabled }) => !enabled) + 1
        : 0;
  const states = stack.slice(from).filter(({ enabled }) => enabled);
  return mode === "combine-first" ? states : states.reverse();
}

/** How something is drawn, once all that it inherits is counted. It holds until a state is changed, so make it afresh for each frame. */
export class Appearance {
  #lightStates: readonly LightState[] | undefined;
  #lights: Light[] | undefined;
  #byState: Map<RenderState, Appearance> | undefined;
  #textures: readonly (Texture | undefined)[] | undefined;

  private constructor(
    /** With every `inherit` looked up. */
    readonly hints: ResolvedHints,
    /** The nearest state of each type, enabled or not. */
    readonly states: StateSet,
    private readonly lightStack: readonly LightState[],
    private readonly textureStack: readonly TextureState[],
  ) {}

  /** With no spatial, it is what the root inherits. */
  static of(spatial?: Spatial): Appearance {
    return spatial ? Appearance.of(spatial.parent).below(spatial) : new Appearance(DEFAULT_HINTS, {}, [], []);
  }

  /** Those that light it. With none, it is unlit. The first gives the ambient light. */
  get lightStates(): readonly LightState[] {
    return (this.#lightStates ??= combine(this.lightStack, this.hints.lightCombineMode));
  }

  /** All that are enabled, in the order of `lightCombineMode`. `lightsFor` gives those that a mesh is drawn with. */
  get lights(): readonly Light[] {
    return (this.#lights ??= [...new Set(this.lightStates.flatMap(({ lights }) => lights))].filter(
      ({ enabled }) => enabled,
    ));
  }

  /** By unit. */
  get textures(): readonly (Texture | undefined)[] {
    if (this.#textures) return this.#textures;
    const units: (Texture | undefined)[] = [];
    for (const { textures } of combine(this.textureStack, this.hints.textureCombineMode)) {
      for (let unit = 0; unit < textures.length; unit++) units[unit] ??= textures[unit];
    }
    return (this.#textures = units);
  }

  /** The eight of `lights` that are brightest at its bound, by colour, intensity, fading and cone, or all if there are no more. */
  lightsFor(spatial: Spatial): readonly Light[] {
    const { lights } = this;
    if (lights.length <= MAX_LIGHTS) return lights;
    const bound = spatial.worldBound;
    return chooseLights(lights, bound.isEmpty ? new BoundingSphere(spatial.worldTranslation, 0) : bound);
  }

  /** That of a child. Children with the same states and no hints of their own get the same object. */
  below(child: Spatial): Appearance {
    const hints = child.hintsUnder(this.hints);
    let next: Appearance =
      hints === this.hints ? this : new Appearance(hints, this.states, this.lightStack, this.textureStack);
    for (const state of child.renderStates) next = next.#with(state);
    return next;
  }

  #with(state: RenderState): Appearance {
    const known = (this.#byState ??= new Map<RenderState, Appearance>()).get(state);
    if (known) return known;
    const lightStack = state instanceof LightState ? [...this.lightStack, state] : this.lightStack;
    const textureStack = state instanceof TextureState ? [...this.textureStack, state] : this.textureStack;
    const next = new Appearance(this.hints, { ...this.states, [state.type]: state }, lightStack, textureStack);
    // The same lists tell a renderer that nothing has to change.
    if (lightStack === this.lightStack) next.#lightStates = this.lightStates;
    if (textureStack === this.textureStack) next.#textures = this.textures;
    this.#byState.set(state, next);
    return next;
  }
}
