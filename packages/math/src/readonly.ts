type Mutator = `${string}Local` | `set${string}` | `from${string}` | `applyRotation${string}` | "copy" | "lookAt";

/** A class without the methods that change it, which their names give away, and with `Members` in place of its own. */
export type Immutable<Class, Members = unknown> = Readonly<Omit<Class, Mutator | keyof Members>> & Readonly<Members>;
