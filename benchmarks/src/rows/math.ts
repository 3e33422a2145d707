import { Random } from "@orogen/heightmap";
import { Matrix4, Quaternion, Vector3 } from "@orogen/math";
import { mat4, quat, vec3 } from "gl-matrix";
import * as three from "three";
import type { Row } from "../measure.js";

// Operands come from lists and results go to lists, so that no library's work can be hoisted or dropped.
const COUNT = 256;
const MASK = COUNT - 1;
const CALLS = 5_000_000;

const random = new Random(1);
const numbers = (count: number): number[] => Array.from({ length: count }, () => random.between(-1, 1));
const lists = (make: () => number[]): number[][] => Array.from({ length: COUNT }, make);
const rotations = lists(() => new Quaternion().fromArray(numbers(4)).normalizeLocal().toArray());
const vectors = lists(() => numbers(3));
// General matrices, not only affine ones, and far from singular.
const matrices = lists(() => numbers(16).map((value, index) => (index % 5 === 0 ? value + 4 : value)));

/** The same operands and room for results, in one library's types. */
interface Operands<Q, V, M> {
  q: Q[];
  v: V[];
  m: M[];
  outQ: Q[];
  outV: V[];
  outM: M[];
}

function operands<Q, V, M>(
  toQ: (a: number[]) => Q,
  toV: (a: number[]) => V,
  toM: (a: number[]) => M,
): Operands<Q, V, M> {
  const q = (): Q[] => rotations.map(toQ);
  const v = (): V[] => vectors.map(toV);
  const m = (): M[] => matrices.map(toM);
  return { q: q(), v: v(), m: m(), outQ: q(), outV: v(), outM: m() };
}

const ours = operands(
  (a) => new Quaternion().fromArray(a),
  (a) => new Vector3().fromArray(a),
  (a) => new Matrix4().fromArray(a),
);
const js = operands(
  (a) => new three.Quaternion().fromArray(a),
  (a) => new three.Vector3().fromArray(a),
  (a) => new three.Matrix4().fromArray(a),
);
const toFloats = (a: number[]): Float32Array => Float32Array.from(a);
const gl = operands(toFloats, toFloats, toFloats);

function row(
  id: string,
  what: string,
  results: "outQ" | "outV" | "outM",
  [orogen, glMatrix, threeJs]: (() => void)[],
): Row {
  const check = (): void => {
    const expected = gl[results].flatMap((result) => [...result]);
    const found = ours[results].flatMap((result): number[] => result.toJSON());
    if (found.some((value, i) => !(Math.abs(value - expected[i]!) < 1e-4)))
      throw new Error(`The results of ${id} differ.`);
  };
  const peers = { "gl-matrix": glMatrix!, three: threeJs! };
  return {
    id: `math-${id}`,
    workload: `${what}, 5 million`,
    target: 1,
    prepare: () => ({ ours: orogen!, peers, check }),
  };
}

// Each loop is written out, since a shared one would measure a call through a function value.
// prettier-ignore
export const mathRows: readonly Row[] = [
  row("quaternion-product", "Quaternion product", "outQ", [
    () => { const { q, outQ } = ours; for (let i = 0; i < CALLS; i++) q[i & MASK]!.multiply(q[(i + 7) & MASK]!, outQ[i & MASK]); },
    () => { const { q, outQ } = gl; for (let i = 0; i < CALLS; i++) quat.multiply(outQ[i & MASK]!, q[i & MASK]!, q[(i + 7) & MASK]!); },
    () => { const { q, outQ } = js; for (let i = 0; i < CALLS; i++) outQ[i & MASK]!.multiplyQuaternions(q[i & MASK]!, q[(i + 7) & MASK]!); },
  ]),
  row("slerp", "Slerp", "outQ", [
    () => { const { q, outQ } = ours; for (let i = 0; i < CALLS; i++) q[i & MASK]!.slerp(q[(i + 7) & MASK]!, 0.3, outQ[i & MASK]); },
    () => { const { q, outQ } = gl; for (let i = 0; i < CALLS; i++) quat.slerp(outQ[i & MASK]!, q[i & MASK]!, q[(i + 7) & MASK]!, 0.3); },
    () => { const { q, outQ } = js; for (let i = 0; i < CALLS; i++) outQ[i & MASK]!.slerpQuaternions(q[i & MASK]!, q[(i + 7) & MASK]!, 0.3); },
  ]),
  row("rotate", "Rotating a vector by a quaternion", "outV", [
    () => { const { q, v, outV } = ours; for (let i = 0; i < CALLS; i++) q[i & MASK]!.apply(v[(i + 7) & MASK]!, outV[i & MASK]); },
    () => { const { q, v, outV } = gl; for (let i = 0; i < CALLS; i++) vec3.transformQuat(outV[i & MASK]!, v[(i + 7) & MASK]!, q[i & MASK]!); },
    () => { const { q, v, outV } = js; for (let i = 0; i < CALLS; i++) outV[i & MASK]!.copy(v[(i + 7) & MASK]!).applyQuaternion(q[i & MASK]!); },
  ]),
  row("matrix-product", "4×4 product", "outM", [
    () => { const { m, outM } = ours; for (let i = 0; i < CALLS; i++) m[i & MASK]!.multiply(m[(i + 7) & MASK]!, outM[i & MASK]); },
    () => { const { m, outM } = gl; for (let i = 0; i < CALLS; i++) mat4.multiply(outM[i & MASK]!, m[i & MASK]!, m[(i + 7) & MASK]!); },
    () => { const { m, outM } = js; for (let i = 0; i < CALLS; i++) outM[i & MASK]!.multiplyMatrices(m[i & MASK]!, m[(i + 7) & MASK]!); },
  ]),
  row("matrix-inverse", "4×4 inverse", "outM", [
    () => { const { m, outM } = ours; for (let i = 0; i < CALLS; i++) m[i & MASK]!.invert(outM[i & MASK]); },
    () => { const { m, outM } = gl; for (let i = 0; i < CALLS; i++) mat4.invert(outM[i & MASK]!, m[i & MASK]!); },
    () => { const { m, outM } = js; for (let i = 0; i < CALLS; i++) outM[i & MASK]!.copy(m[i & MASK]!).invert(); },
  ]),
];
