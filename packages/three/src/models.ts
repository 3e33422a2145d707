import type { Stand } from "@orogen/heightmap";
import {
  BufferGeometry,
  Color,
  ConeGeometry,
  CylinderGeometry,
  Float32BufferAttribute,
  IcosahedronGeometry,
  type Material,
  MeshLambertMaterial,
} from "three";

/** What a species is drawn with. It stands on the origin, and is scaled from a height of 1. */
export interface Model {
  readonly geometry: BufferGeometry;
  readonly material: Material | Material[];
}

const BARK = "#4d3b2a";

const trunk = (height: number): BufferGeometry =>
  new CylinderGeometry(0.018, 0.03, height + 0.1, 4, 1, true).translate(0, height / 2 - 0.05, 0);
const tier = (radius: number, from: number, to: number): BufferGeometry =>
  new ConeGeometry(radius, to - from, 6).rotateY(9 * from).translate(0, (from + to) / 2, 0);
const lump = (width: number, height: number, x: number, y: number): BufferGeometry =>
  new IcosahedronGeometry(1)
    .rotateX(0.4 + x)
    .scale(width, height, width)
    .translate(x, y, 0);

/** Each form's colour, the height of its trunk, and its crown. */
const FORMS: Record<Stand["form"], readonly [color: string, trunk: number, crown: () => BufferGeometry[]]> = {
  conifer: ["#2b4a2c", 0.2, () => [tier(0.21, 0.12, 0.58), tier(0.16, 0.38, 0.8), tier(0.1, 0.63, 1)]],
  broadleaf: [
    "#47692d",
    0.45,
    () => [lump(0.3, 0.3, 0, 0.72), lump(0.22, 0.2, 0.2, 0.52), lump(0.24, 0.2, -0.18, 0.55)],
  ],
  poplar: ["#507334", 0.2, () => [lump(0.13, 0.46, 0, 0.58)]],
  bush: ["#425f2d", 0, () => [lump(0.7, 0.6, 0, 0.4)]],
  rock: ["#77726b", 0, () => [lump(0.9, 0.8, 0, 0.2)]],
};

/** A few dozen triangles, as there are many thousands of each. */
export function plainModel({ form, color }: Stand): Model {
  const [usual, trunkHeight, crown] = FORMS[form];
  const parts = crown().map((part): [BufferGeometry, string] => [part, color ?? usual]);
  if (trunkHeight > 0) parts.push([trunk(trunkHeight), BARK]);
  const values = { position: [] as number[], normal: [] as number[], color: [] as number[] };
  for (const [part, paint] of parts) {
    const { position, normal } = (part.index ? part.toNonIndexed() : part).attributes;
    values.position.push(...position!.array);
    values.normal.push(...normal!.array);
    for (let vertex = 0; vertex < position!.count; vertex++) values.color.push(...new Color(paint).toArray());
  }
  const geometry = new BufferGeometry();
  for (const [name, array] of Object.entries(values)) geometry.setAttribute(name, new Float32BufferAttribute(array, 3));
  return { geometry, material: new MeshLambertMaterial({ vertexColors: true }) };
}
