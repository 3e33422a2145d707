import { MAX_LIGHTS, type LightState } from "../states/light-state.js";
import type { Light } from "../states/lights.js";
import type { RenderState } from "../states/render-state.js";
import type { StateSet } from "../states/state-set.js";
import type { Texture } from "../states/texture.js";
import type { TextureState } from "../states/texture-state.js";
import { DEFAULT_HINTS, type ResolvedHints } from "../spatials/hints.js";
import type { Spatial } from "../spatials/spatial.js";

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
  #lightStates: LightState[] | undefined;
  #byState: Map<RenderState, Appearance> | undefined;
  #textures: (Texture | undefined)[] | undefined;

  private constructor(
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

  /** The first eight that are enabled. */
  get lights(): Light[] {
    return [...new Set(this.lightStates.flatMap(({ lights }) => lights))]
      .filter(({ enabled }) => enabled)
      .slice(0, MAX_LIGHTS);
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

  /** That of a child. Children with nothing of their own, or with the same one state, get the same object. */
  below(child: Spatial): Appearance {
    const hints = child.hintsUnder(this.hints);
    const [only, second] = hints === this.hints ? child.renderStates : [];
    if (hints !== this.hints || second) return this.#with(child, hints);
    if (!only) return this;
    this.#byState ??= new Map();
    if (!this.#byState.has(only)) this.#byState.set(only, this.#with(child, hints));
    return this.#byState.get(only)!;
  }

  #with(child: Spatial, hints: ResolvedHints): Appearance {
    const states: Record<string, RenderState> = { ...this.states };
    for (const state of child.renderStates) states[state.type] = state;
    const [light, texture] = [child.getRenderState("light"), child.getRenderState("texture")];
    const next = new Appearance(
      hints,
      states,
      light ? [...this.lightStack, light] : this.lightStack,
      texture ? [...this.textureStack, texture] : this.textureStack,
    );
    // The same lists tell a renderer that nothing has to change.
    if (!light && hints.lightCombineMode === this.hints.lightCombineMode)
      next.#lightStates = this.lightStates as LightState[];
    if (!texture && hints.textureCombineMode === this.hints.textureCombineMode)
      next.#textures = this.textures as Texture[];
    return next;
  }
}
