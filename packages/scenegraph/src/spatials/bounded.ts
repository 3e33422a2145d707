import { BoundingBox, type BoundingVolume } from "@orogen/bounding";
import { Matrix4 } from "@orogen/math";
import { check, oneOf } from "../fields/rules.js";
import { BOUND_STALE, LOCK_BITS, Placed } from "./placed.js";

/**
 * - `transforms` and `bounds` keep the world transform and the world bound as they are.
 * - `branch` keeps both for all below, and stops their controllers.
 * - `meshes` and `shadows` promise that vertices and shadows will not change, which a renderer may make use of.
 */
export type Lock = keyof typeof LOCK_BITS;

export const LOCKS = Object.keys(LOCK_BITS) as readonly Lock[];

const ALL_LOCKS = Object.values(LOCK_BITS).reduce((bits: number, bit) => bits | bit, 0);

function bitsOf(locks: readonly Lock[]): number {
  for (const lock of locks) check("a lock", oneOf(LOCKS), lock);
  return locks.reduce((bits, lock) => bits | LOCK_BITS[lock], 0);
}

/** A place with a volume around it and all below it, and the locks that keep either from changing. */
export abstract class Bounded extends Placed {
  /** @internal */
  declare protected above: Bounded | undefined;
  /** @internal */
  declare protected below: Bounded[];
  #worldBound: BoundingVolume | undefined;

  /** It is worked out when it is read, and only where something has changed. Do not change it. */
  get worldBound(): BoundingVolume {
    this.settle();
    return this.#currentBound();
  }

  /** The locks on this one itself. Setting them brings it up to date first. */
  get locks(): Lock[] {
    return LOCKS.filter((lock) => this.isLocked(lock));
  }

  set locks(locks: readonly Lock[]) {
    const bits = bitsOf(locks);
    // Below something with the same locks, it has just been done.
    if (bits & ~(this.above?.flags ?? 0)) this.#refit();
    this.#setLocks(bits);
  }

  /** Moves it so that the centre of its bound is at its parent's origin. With an empty or infinite bound, it stays. */
  center(): this {
    const bound = this.worldBound;
    const toParent = this.above ? this.above.worldMatrix.invert() : Matrix4.IDENTITY;
    if (bound.isEmpty || bound.isInfinite || !toParent) return this;
    return this.setLocalTranslation(toParent.applyVector(this.worldTranslation.subtract(bound.center)));
  }

  /** Whether the lock is on this one itself. */
  isLocked(lock: Lock): boolean {
    return (this.flags & LOCK_BITS[lock]) !== 0;
  }

  /** Brings it up to date, and locks it and all below it. With none named, that is every lock but `branch`. */
  lock(...locks: Lock[]): this {
    const bits = bitsOf(locks.length > 0 ? locks : LOCKS.slice(0, -1));
    this.settle();
    this.#changeLocks(bits, 0);
    return this;
  }

  /** With none named, it takes off all. */
  unlock(...locks: Lock[]): this {
    this.#changeLocks(0, bitsOf(locks.length > 0 ? locks : LOCKS));
    return this;
  }

  /** Fits a volume, `previous` if it suits, around itself and its children's bounds. */
  protected fitBound(previous: BoundingVolume | undefined): BoundingVolume {
    const bound = previous instanceof BoundingBox ? previous.setEmpty() : new BoundingBox();
    for (const child of this.below) if (child.isInParentsSpace()) bound.mergeLocal(child.#currentBound());
    return bound;
  }

  /** @internal */
  protected abstract isInParentsSpace(): boolean;

  /** @internal To be attached or detached moves even what is locked. */
  protected override placeUnder(parent: Bounded | undefined): void {
    super.placeUnder(parent);
    if (this.#hasLocks() || this.#isInLockedBranch()) this.#refit();
  }

  protected markBoundChanged(): void {
    this.flags |= BOUND_STALE;
    this.above?.markBoundChanged();
  }

  #hasLocks(): boolean {
    return (this.flags & ALL_LOCKS) !== 0 || this.below.some((child) => child.#hasLocks());
  }

  #isInLockedBranch(): boolean {
    return this.above !== undefined && (this.above.isLocked("branch") || this.above.#isInLockedBranch());
  }

  #refit(): void {
    this.settle();
    this.placeAnew();
    this.#forgetBounds();
    this.#currentBound();
    this.above?.markBoundChanged();
  }

  #forgetBounds(): void {
    this.#worldBound = undefined;
    for (const child of this.below) child.#forgetBounds();
  }

  #currentBound(): BoundingVolume {
    const isKept = !(this.flags & BOUND_STALE) || this.flags & (LOCK_BITS.bounds | LOCK_BITS.branch);
    if (this.#worldBound && isKept) return this.#worldBound;
    this.#worldBound = this.fitBound(this.#worldBound);
    this.flags &= ~BOUND_STALE;
    return this.#worldBound;
  }

  #changeLocks(added: number, removed: number): void {
    if (added) this.#currentBound();
    this.#setLocks((this.flags | added) & ~removed);
    for (const child of this.below) child.#changeLocks(added & ~LOCK_BITS.branch, removed);
  }

  #setLocks(bits: number): void {
    const isFreed = (this.flags & ALL_LOCKS & ~bits) !== 0;
    this.flags = (this.flags & ~ALL_LOCKS) | (bits & ALL_LOCKS);
    if (isFreed) this.markMoved();
  }
}
