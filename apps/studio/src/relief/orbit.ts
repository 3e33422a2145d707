import { Vector3 } from "@orogen/math";
import { Camera } from "@orogen/scenegraph";

/** A camera that circles a point. Lengths are metres from post (0, 0), and angles radians. */
export interface Orbit {
  readonly target: readonly [x: number, y: number, z: number];
  readonly distance: number;
  /** Where it looks, clockwise from north, and how far down. */
  readonly heading: number;
  readonly pitch: number;
}

export function cameraOf({ target, distance, heading, pitch }: Orbit, width: number, height: number): Camera {
  const centre = new Vector3(...target);
  const level = Math.cos(pitch);
  const back = new Vector3(-level * Math.sin(heading), Math.sin(pitch), level * Math.cos(heading));
  const camera = new Camera({ width, height, fieldOfView: 0.62, near: distance / 100, far: distance * 2000 });
  return camera.setLocalTranslation(centre.addScaled(back, distance)).lookAt(centre);
}
