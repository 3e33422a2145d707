import { between, flag, listOf, positive } from "../fields/rules.js";
import type { Fields } from "../fields/savable.js";
import { Mesh, type MeshSettings, type Primitive } from "./mesh.js";

type Own =
  | "pointSize"
  | "sprite"
  | "antialiased"
  | "distanceAttenuation"
  | "attenuationCoefficients"
  | "minPointSize"
  | "maxPointSize";

const coefficients = listOf(between(0));

/** Each vertex as a square or round dot that faces the screen. */
export class Point extends Mesh {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Point";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...Mesh.fields,
    pointSize: positive,
    sprite: flag,
    antialiased: flag,
    distanceAttenuation: flag,
    attenuationCoefficients: {
      wanted: "three numbers of at least 0",
      test: (value) => coefficients.test(value) && (value as number[]).length === 3,
    },
    minPointSize: between(0),
    maxPointSize: between(0),
  };

  /** In pixels. Unless it is antialiased, the size that is drawn is rounded. */
  pointSize = 1;
  /** Whether each point shows the whole texture, and not the one spot at its coordinates. */
  sprite = false;
  /** Round, with a rim that is soft under a `BlendState`. */
  antialiased = false;
  /** Whether points shrink with their distance from the eye. */
  distanceAttenuation = false;
  /** At distance d, the size is divided by √(a + b·d + c·d²). By default it is `pointSize` at 500 units. */
  attenuationCoefficients: readonly [a: number, b: number, c: number] = [0, 0, 0.000004];
  /** With attenuation, the size is kept between these. */
  minPointSize = 1;
  /** In pixels: the largest that attenuation makes a point. */
  maxPointSize = 64;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: MeshSettings & { [Name in Own]?: Point[Name] } = {}) {
    super();
    this.assign(settings);
  }

  /** Always `points`: the vertices are not joined. */
  override get primitive(): Primitive {
    return "points";
  }
}
