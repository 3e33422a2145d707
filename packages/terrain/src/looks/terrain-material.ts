import { Color } from "@orogen/math";
import { CustomMaterial, type Fields, rules, type Settings, Texture, type Uniform } from "@orogen/scenegraph";
import { Atmosphere } from "./atmosphere.js";
import { type GroundLayer, groundLayer, temperateLayers } from "./layers.js";
import { terrainFragment } from "./terrain-shaders.js";

/** Stands in for no limit, as the shader subtracts from it. */
const FAR = 1e12;
const sources = new Map<string, string>();

/** How land looks. Any number of terrains can share one. */
export class TerrainMaterial extends CustomMaterial {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "TerrainMaterial";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    atmosphere: rules.instanceOf("an Atmosphere", Atmosphere),
    colorMap: rules.optional(rules.instanceOf("a Texture", Texture)),
    overlay: rules.optional(rules.instanceOf("a Texture", Texture)),
    layers: rules.listOf(groundLayer, 16),
    weights: rules.optional(rules.listOf(rules.instanceOf("a Texture", Texture), 4)),
    grain: rules.positive,
    raggedness: rules.between(0, 1e9),
  };

  /** The sun, haze and sea. Share it with the `Sky`. */
  atmosphere = new Atmosphere();
  /** A picture that is draped over each tile, under the layers. */
  colorMap: Texture | undefined;
  /** A picture that covers the layers by its alpha, for roads and fields. */
  overlay: Texture | undefined;
  /** Up to sixteen. By default there are none over a colour map, and otherwise `temperateLayers`. */
  layers: GroundLayer[];
  /** The layers' weights, four to a picture with a pixel for each post, in place of their rules. `materialLook` makes them. */
  weights: Texture[] | undefined;
  /** In metres: the scale of patches and mottling. */
  grain = 15;
  /** In metres: how far the layers' limits of height wander. With 0, those of slope do not either. */
  raggedness = 150;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<TerrainMaterial> = {}) {
    super();
    this.layers = settings.colorMap ? [] : temperateLayers({ seaLevel: settings.atmosphere?.seaLevel });
    this.assign(settings);
  }

  /** @internal */
  fragmentShader(hasHoles: boolean): string {
    const options = {
      textured: this.layers.map(({ texture }) => texture !== undefined),
      hasColorMap: this.colorMap !== undefined,
      isWeighted: this.weights !== undefined,
      hasOverlay: this.overlay !== undefined,
      hasHoles,
    };
    const key = JSON.stringify(options);
    if (!sources.has(key)) sources.set(key, terrainFragment(options));
    return sources.get(key)!;
  }

  /** @internal */
  uniforms(): Record<string, Uniform> {
    this.validate();
    const { layers, colorMap, overlay } = this;
    const limited = (limit: number): number => Math.min(Math.max(limit, -FAR), FAR);
    return {
      ...this.atmosphere.uniforms(),
      ...(colorMap && { colorMap }),
      ...(overlay && { overlay }),
      ...Object.fromEntries(layers.flatMap(({ texture }, index) => (texture ? [[`layer${index}`, texture]] : []))),
      ...Object.fromEntries((this.weights ?? []).map((texture, index) => [`weights${index}`, texture])),
      grain: [this.grain, this.raggedness],
      layerColors: layers.flatMap(({ color = Color.WHITE, textureSize = 10 }) =>
        color.toLinear().toJSON().with(3, textureSize),
      ),
      layerRanges: layers.flatMap(({ minHeight = -FAR, maxHeight = FAR, minSlope = -FAR, maxSlope = FAR }) =>
        [minHeight, maxHeight, minSlope, maxSlope].map(limited),
      ),
      layerStyles: layers.flatMap(({ heightFade = 20, slopeFade = 5, cover = 1, roughness = 0 }) => [
        heightFade,
        slopeFade,
        cover,
        roughness,
      ]),
    };
  }
}
