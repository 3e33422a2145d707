import { type Heightfield, isFieldKind, type PortValue, type Rectangle } from "@orogen/heightmap";
import { entryFromBytes, entryToBytes } from "../graph/cache.js";
import type { Memory } from "../graph/evaluate.js";
import type { NodeOutput } from "../graph/node.js";
import { allOf, emptyPatch, fieldAt, paste, Squares } from "../rectangles.js";
import type { WorldStore } from "./host.js";
import { type Survey, surveysFrom, surveysToBytes } from "./survey.js";
import { shapeAt } from "./world-graph.js";

const BLOCK_SIDE = 512;

export const bytesOf = ({ buffer, byteOffset, byteLength }: Float32Array): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

const nameOf = (what: string, { node, name }: NodeOutput): string =>
  `${what}-${node.id}-${Object.keys(node.outputs).indexOf(name)}`;

/** What the passes before the tiles have found, as it lies in a world's store. Fields are in blocks, so a tile reads only its own. */
export class StoredResults implements Memory {
  /** For each field that a pass puts together, the start of its pieces' names, and where they lie. */
  readonly gathered = new Map<NodeOutput, { readonly prefix: string; readonly pieces: Squares }>();
  readonly #surveys = new Map<NodeOutput, Survey>();
  readonly #noFields = new Map<NodeOutput, PortValue>();

  constructor(readonly store: WorldStore) {}

  has(output: NodeOutput): boolean {
    if (!isFieldKind(output.kind)) return this.store.has(nameOf("node", output));
    const { count } = new Squares(shapeAt(output), BLOCK_SIDE);
    return Array.from({ length: count }, (_, index) => `${nameOf("node", output)}.${index}`).every((name) =>
      this.store.has(name),
    );
  }

  set(output: NodeOutput, value: PortValue): void {
    if (!isFieldKind(output.kind)) {
      const parts = entryToBytes({ value, notices: [] });
      const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
      parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
      this.store.set(nameOf("node", output), bytes);
      return;
    }
    const field = value as Heightfield;
    const blocks = new Squares(field, BLOCK_SIDE);
    for (let index = 0; index < blocks.count; index++) {
      const block = emptyPatch(blocks.at(index));
      paste({ frame: allOf(field), data: field.data }, block);
      this.store.set(`${nameOf("node", output)}.${index}`, bytesOf(block.data));
    }
  }

  part(output: NodeOutput, rectangle: Rectangle): Float32Array {
    const { prefix = nameOf("node", output), pieces = new Squares(shapeAt(output), BLOCK_SIDE) } =
      this.gathered.get(output) ?? {};
    const result = emptyPatch(rectangle);
    const { side, columns } = pieces;
    for (let row = Math.floor(rectangle.y / side); row * side < rectangle.y + rectangle.height; row++) {
      for (let column = Math.floor(rectangle.x / side); column * side < rectangle.x + rectangle.width; column++) {
        const name = `${prefix}.${row * columns + column}`;
        const frame = pieces.at(row * columns + column);
        const { buffer, byteOffset, length } = this.bytes(name);
        if (length !== 4 * frame.width * frame.height) throw new Error(`${name} in the world's store is damaged`);
        paste({ frame, data: new Float32Array(buffer, byteOffset, length / 4) }, result);
      }
    }
    return result.data;
  }

  /** All of an output that is stored, or was gathered. */
  whole(output: NodeOutput): PortValue {
    if (isFieldKind(output.kind)) {
      const all = allOf(shapeAt(output));
      return fieldAt(shapeAt(output), all, this.part(output, all));
    }
    if (!this.#noFields.has(output))
      this.#noFields.set(output, entryFromBytes(this.bytes(nameOf("node", output))).value);
    return this.#noFields.get(output)!;
  }

  hasRange(output: NodeOutput): boolean {
    return this.store.has(nameOf("range", output));
  }

  setRange(output: NodeOutput, survey: Survey): void {
    this.store.set(nameOf("range", output), surveysToBytes([survey]));
  }

  rangeOf(output: NodeOutput): Survey {
    if (!this.#surveys.has(output)) this.#surveys.set(output, surveysFrom(this.bytes(nameOf("range", output)))[0]!);
    return this.#surveys.get(output)!;
  }

  /** They are aligned for any typed array. */
  bytes(name: string): Uint8Array {
    const bytes = this.store.get(name);
    if (!bytes) throw new Error(`the world is not prepared: its store lacks ${name}`);
    return bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  }
}
