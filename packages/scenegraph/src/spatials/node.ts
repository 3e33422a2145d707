import { check, instanceOf, whole } from "../fields/rules.js";
import { NO_CHILDREN } from "./placed.js";
import { Spatial, type SpatialClass, type SpatialSettings } from "./spatial.js";

const spatial = instanceOf("a Spatial", Spatial);

/** A spatial with children. */
export class Node extends Spatial {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Node";

  /** Text alone is its name. */
  constructor(settings: string | SpatialSettings = {}) {
    super();
    this.assign(typeof settings === "string" ? { name: settings } : settings);
  }

  /** It leaves any parent that it had. Returns how many children there now are. */
  attachChild(child: Spatial): number {
    check("a child", spatial, child);
    return this.attachChildAt(child, this.below.length - +(child.parent === this));
  }

  /** `index` is the place that the child will have. */
  attachChildAt(child: Spatial, index: number): number {
    check("a child", spatial, child);
    if (child === this || this.hasAncestor(child))
      throw new RangeError(`"${child.name}" cannot be attached below itself`);
    const last = this.below.length - +(child.parent === this);
    if (index !== last) check("an index", whole(0, last), index);
    Spatial.checkDepth(child, this);
    child.removeFromParent();
    if (this.below === NO_CHILDREN) this.below = [child];
    else this.below.splice(index, 0, child);
    Spatial.reparent(child, this);
    return this.below.length;
  }

  /** Returns the index that it had, or −1. */
  detachChild(child: Spatial): number {
    const index = this.getChildIndex(child);
    this.detachChildAt(index);
    return index;
  }

  /** Detaches the first of its own children with that name. Returns the index that it had, or −1. */
  detachChildNamed(name: string): number {
    const index = this.children.findIndex((child) => child.name === name);
    this.detachChildAt(index);
    return index;
  }

  /** Returns the child, or `undefined` if there is none at that index. */
  detachChildAt(index: number): Spatial | undefined {
    const child = this.children[index];
    if (!child) return undefined;
    if (index === 0) this.below.shift();
    else this.below.splice(index, 1);
    Spatial.reparent(child, undefined);
    return child;
  }

  /** Each becomes a root, and keeps its own children. */
  detachAllChildren(): void {
    while (this.detachChildAt(this.below.length - 1));
  }

  /** Exchanges two places in the list, and moves nothing in the world. */
  swapChildren(first: number, second: number): void {
    const { below } = this;
    for (const index of [first, second]) check("an index", whole(0, below.length - 1), index);
    [below[first], below[second]] = [below[second]!, below[first]!];
  }

  /** It is −1 for what is not its own child. */
  getChildIndex(child: Spatial): number {
    const { below } = this;
    if ((child as Spatial | undefined)?.parent !== this) return -1;
    // Engines search forwards many times as fast as backwards.
    return below.at(-1) === child ? below.length - 1 : below.indexOf(child);
  }

  /** Only its own children count. For any depth, ask `other.hasAncestor(node)`. */
  hasChild(other: Spatial): boolean {
    return this.children.includes(other);
  }

  /** All below it that are of a class, and whose whole name fits a pattern. Either may be left out. */
  descendantMatches(name: string | RegExp): Spatial[];
  /** All below it that are of a class and, if one is given, whose whole name fits a pattern. */
  descendantMatches<Class extends Spatial>(type?: SpatialClass<Class>, name?: string | RegExp): Class[];
  descendantMatches(first?: SpatialClass<Spatial> | string | RegExp, name?: string | RegExp): Spatial[] {
    const type = typeof first === "function" ? first : undefined;
    const pattern = typeof first === "function" ? name : (first ?? name);
    return [...this.depthFirst()].slice(1).filter((other) => other.matches(type, pattern));
  }
}
