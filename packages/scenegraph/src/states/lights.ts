import { Color, Vector3 } from "@orogen/math";
import { between, color, direction, flag, vector } from "../fields/rules.js";
import { type Fields, Savable, type Settings } from "../fields/savable.js";

/** A light for a `LightState`. Its position and direction are in world space. */
export abstract class Light extends Savable {
  static override readonly fields: Fields = { enabled: flag, color, intensity: between(0, 1e30) };

  enabled = true;
  color = new Color();
  /** At 1, white light that falls straight on a surface shows its own colour. */
  intensity = 1;
}

/** Parallel light, as from the sun. */
export class DirectionalLight extends Light {
  static override readonly typeName: string = "DirectionalLight";
  static override readonly fields: Fields = { ...Light.fields, direction };

  /** The way that the light travels. */
  direction = new Vector3(0, -1, 0);

  constructor(settings: Settings<DirectionalLight> = {}) {
    super();
    this.assign(settings);
  }
}

/** Light from a point. At distance d it is divided by constant + linear·d + quadratic·d². */
export class PointLight extends Light {
  static override readonly typeName: string = "PointLight";
  static override readonly fields: Fields = {
    ...Light.fields,
    location: vector,
    constant: between(0),
    linear: between(0),
    quadratic: between(0),
  };

  location = new Vector3();
  constant = 1;
  linear = 0;
  quadratic = 0;

  constructor(settings: Settings<PointLight> = {}) {
    super();
    this.assign(settings);
  }
}

/** A point light within a cone. */
export class SpotLight extends PointLight {
  static override readonly typeName: string = "SpotLight";
  static override readonly fields: Fields = {
    ...PointLight.fields,
    direction,
    angle: between(0, Math.PI),
    softness: between(0, 1),
  };

  direction = new Vector3(0, -1, 0);
  /** From the axis to the rim, in radians. */
  angle = Math.PI / 6;
  /** The share of that angle over which the light fades. */
  softness = 0.2;

  constructor(settings: Settings<SpotLight> = {}) {
    super();
    this.assign(settings);
  }
}
