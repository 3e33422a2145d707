/** GL objects that belong together. It must not refer to its owner, or that could never be collected. */
export interface Resource {
  free(): void;
}

/** The resources of objects of the scene. Each is freed when it is released, or when its owner is collected. */
export class Store<Owner extends object, Kept extends Resource> {
  #byOwner = new WeakMap<Owner, Kept>();
  readonly #all = new Set<Kept>();
  readonly #registry = new FinalizationRegistry<Kept>((resource) => this.#free(resource));

  get size(): number {
    return this.#all.size;
  }

  get all(): Iterable<Kept> {
    return this.#all;
  }

  get(owner: Owner): Kept | undefined {
    return this.#byOwner.get(owner);
  }

  /** In place of any that the owner has. */
  put(owner: Owner, resource: Kept): Kept {
    this.release(owner);
    this.#byOwner.set(owner, resource);
    this.#all.add(resource);
    this.#registry.register(owner, resource, resource);
    return resource;
  }

  release(owner: Owner): void {
    const resource = this.#byOwner.get(owner);
    this.#byOwner.delete(owner);
    if (resource) this.#free(resource);
  }

  /** The objects of a lost context are gone already, and must only be forgotten. */
  clear(isLost = false): void {
    for (const resource of this.#all) this.#free(resource, isLost);
    this.#byOwner = new WeakMap();
  }

  #free(resource: Kept, isLost = false): void {
    this.#registry.unregister(resource);
    if (this.#all.delete(resource) && !isLost) resource.free();
  }
}
