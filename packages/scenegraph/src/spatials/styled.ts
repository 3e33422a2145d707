import { check, instanceOf, oneOf } from "../fields/rules.js";
import { RenderState, type StateType } from "../states/render-state.js";
import type { StateClasses } from "../states/state-set.js";
import { Bounded } from "./bounded.js";
import { DEFAULT_HINTS, HINTS, type Hints, INHERITED_HINTS, type ResolvedHints, resolveHints } from "./hints.js";

const NO_STATES: readonly RenderState[] = [];

/** A place with the hints and render states that say how it, and all below it, are drawn. Each hint starts as `inherit`. */
export abstract class Styled extends Bounded {
  /** @internal */
  declare protected above: Styled | undefined;
  /** @internal */
  declare protected below: Styled[];
  #hints = INHERITED_HINTS;
  #states = NO_STATES;
  #hasUnculledBelow: boolean | undefined;

  /** `dynamic` culls by the camera. `always` hides it and all below it, and `never` always draws it. */
  get cullHint(): Hints["cullHint"] {
    return this.#hints.cullHint;
  }

  set cullHint(hint) {
    this.#setHint("cullHint", hint);
  }

  /** When it is drawn. `automatic` is `transparent` under a `BlendState`, and otherwise `opaque`. */
  get queueBucket(): Hints["queueBucket"] {
    return this.#hints.queueBucket;
  }

  set queueBucket(hint) {
    this.#setHint("queueBucket", hint);
  }

  /** Whether normals are brought to length 1. With `off`, each triangle's own is used. */
  get normalsMode(): Hints["normalsMode"] {
    return this.#hints.normalsMode;
  }

  set normalsMode(hint) {
    this.#setHint("normalsMode", hint);
  }

  /** How the light states from the root down to it add up. */
  get lightCombineMode(): Hints["lightCombineMode"] {
    return this.#hints.lightCombineMode;
  }

  set lightCombineMode(hint) {
    this.#setHint("lightCombineMode", hint);
  }

  /** How the texture states from the root down to it fill the units. */
  get textureCombineMode(): Hints["textureCombineMode"] {
    return this.#hints.textureCombineMode;
  }

  set textureCombineMode(hint) {
    this.#setHint("textureCombineMode", hint);
  }

  /** The hints that hold for it, with `inherit` looked up. */
  get worldHints(): ResolvedHints {
    return this.hintsUnder(this.above?.worldHints ?? DEFAULT_HINTS);
  }

  /** The states on this one itself. */
  get renderStates(): readonly RenderState[] {
    return this.#states;
  }

  set renderStates(states) {
    this.#states = NO_STATES;
    for (const state of states) this.setRenderState(state);
  }

  /** @internal Whether something below it is drawn even when its bound is out of view. */
  get hasUnculledBelow(): boolean {
    return (this.#hasUnculledBelow ??= this.below.some(
      (child) => child.cullHint === "never" || child.queueBucket === "ortho" || child.hasUnculledBelow,
    ));
  }

  /** @internal */
  hintsUnder(parent: ResolvedHints): ResolvedHints {
    return resolveHints(this.#hints, parent);
  }

  /** The one on this spatial itself. `Appearance.of` gives what it inherits. */
  getRenderState<Type extends StateType>(type: Type): StateClasses[Type] | undefined {
    return this.#states.find((state) => state.type === type) as StateClasses[Type] | undefined;
  }

  /** Returns the state of that type that it replaces. */
  setRenderState<State extends RenderState>(state: State): State | undefined {
    check("a render state", instanceOf("a RenderState", RenderState), state);
    const old = this.clearRenderState(state.type);
    this.#states = [...this.#states, state];
    return old as State | undefined;
  }

  /** Takes off its own state of that type, and returns it. */
  clearRenderState<Type extends StateType>(type: Type): StateClasses[Type] | undefined {
    const old = this.getRenderState(type);
    if (old) this.#states = this.#states.filter((state) => state !== old);
    return old;
  }

  /** @internal */
  protected isInParentsSpace(): boolean {
    return this.queueBucket !== "ortho";
  }

  protected override markBoundChanged(): void {
    this.#hasUnculledBelow = undefined;
    super.markBoundChanged();
  }

  #setHint<Name extends keyof Hints>(name: Name, hint: Hints[Name]): void {
    if (this.#hints[name] === hint) return;
    check(name, oneOf(HINTS[name]), hint);
    this.#hints = { ...this.#hints, [name]: hint };
    this.markBoundChanged();
  }
}
