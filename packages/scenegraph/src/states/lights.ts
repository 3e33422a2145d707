import { Color, Vector3 } from "@orogen/math";
import { between, color, direction, flag, vector } from "../fields/rules.js";
import { type Fields, Savable, type Settings } from "../fields/savable.js";

/** A light for a `LightState`. Its position and direction are in world space. */
export abstract class Light extends Savable {
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = { enabled: flag, color, intensity: between(0, 1e30) };

  /** While it is false, it gives no light, and is not among a mesh's eight. */
  enabled = true;
  /** In sRGB. `intensity` multiplies it in linear light. */
  color = new Color();
  /** At 1, white light that falls straight on a surface shows its own colour. */
  intensity = 1;
}

/** Parallel light, as from the sun. */
export class DirectionalLight extends Light {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "DirectionalLight";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = { ...Light.fields, direction };

  /** The way that the light travels. */
  direction = new Vector3(0, -1, 0);

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<DirectionalLight> = {}) {
    super();
    this.assign(settings);
  }
}

/** Light from a point. At distance d it is divided by constant + linear·d + quadratic·d². */
export class PointLight extends Light {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "PointLight";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...Light.fields,
    location: vector,
    constant: between(0),
    linear: between(0),
    quadratic: between(0),
  };

  /** In world space: it does not move with the spatial that it lights. */
  location = new Vector3();
  /** The part of the divisor that is the same at any distance. */
  constant = 1;
  /** The part of the divisor per metre. */
  linear = 0;
  /** The part of the divisor per square metre, which fades as real light does. */
  quadratic = 0;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<PointLight> = {}) {
    super();
    this.assign(settings);
  }
}

/** A point light within a cone. */
export class SpotLight extends PointLight {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "SpotLight";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...PointLight.fields,
    direction,
    angle: between(0, Math.PI),
    softness: between(0, 1),
  };

  /** The axis of its cone, in world space, of any length. */
  direction = new Vector3(0, -1, 0);
  /** From the axis to the rim, in radians. */
  angle = Math.PI / 6;
  /** The share of that angle over which the light fades. */
  softness = 0.2;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<SpotLight> = {}) {
    super();
    this.assign(settings);
  }
}
