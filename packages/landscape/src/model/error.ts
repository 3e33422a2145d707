import { OrogenError } from "@orogen/heightmap";

export type Path = readonly (string | number)[];

/** A part of a landscape is malformed, or refers to what is not there. */
export class LandscapeError extends OrogenError {
  override readonly name = "LandscapeError";

  constructor(
    /** The keys that lead to it. */
    readonly path: Path,
    problem: string,
  ) {
    const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
    super(`${place.slice(1) || "the landscape"} ${problem}`, {}, "bad-landscape");
  }
}
