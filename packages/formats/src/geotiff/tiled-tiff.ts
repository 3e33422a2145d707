import { warped } from "@orogen/geo";
import type { FieldShape, FieldSource, Rectangle } from "@orogen/heightmap";
import {
  allPosts,
  BLOCK_SIDE as SIDE,
  blocksUnder,
  copyOverlap,
  inBlocks,
  overlapOf,
} from "@orogen/heightmap/simulation";
import { compress } from "../compression/compress.js";
import { deflate } from "../compression/deflate.js";
import type { Spool, WriteOptions } from "../format.js";
import { floatTags, landTags, withPlainNaNs } from "./float-tags.js";
import { decodeSamples } from "./samples.js";
import { SampleFormat } from "./tags.js";
import { type Tags, writeDirectories } from "./write-directory.js";

/** Tiles of a row that are read at once. */
const RUN = 16;
const DEFLATE = 8;
const FLOAT_PREDICTOR = 3;
const REDUCED = 1;
/** With room for the directories. */
const MOST_CLASSIC_BYTES = 4e9;

/** By this note, GDAL knows a cloud-optimised file, and that each tile has its length before it and its last 4 bytes after it. */
function cloudNote(): string {
  const facts =
    "LAYOUT=IFDS_BEFORE_DATA\nBLOCK_ORDER=ROW_MAJOR\nBLOCK_LEADER=SIZE_AS_UINT4\n" +
    "BLOCK_TRAILER=LAST_4_BYTES_REPEATED\nKNOWN_INCOMPATIBLE_EDITION=NO\n ";
  return `GDAL_STRUCTURAL_METADATA_SIZE=${String(facts.length).padStart(6, "0")} bytes\n${facts}`;
}

/** Adobe's predictor for floats: each row as planes of bytes, the most significant first, and each byte less the one before. */
function predicted(bytes: Uint8Array): Uint8Array {
  const planes = new Uint8Array(bytes.length);
  for (let start = 0, to = 0; start < bytes.length; start += 4 * SIDE) {
    let last = 0;
    for (let byte = 3; byte >= 0; byte--)
      for (let from = start + byte; from < start + 4 * SIDE; from += 4) {
        planes[to++] = bytes[from]! - last;
        last = bytes[from]!;
      }
  }
  return planes;
}

interface Level {
  readonly shape: FieldShape;
  /** Row by row. */
  readonly tiles: { readonly length: number; readonly bytes: () => Uint8Array }[];
}

/** All levels cover the same square, as readers take overviews to. */
function levelOf(width: number, height: number): Level {
  const georeference = { west: 1, north: 1, cellWidth: 1 / width, cellHeight: 1 / height };
  return { shape: { width, height, spacing: { x: 1, y: 1 }, edge: "clamp", georeference }, tiles: [] };
}

const inMemory: Spool = (bytes) => () => bytes;

interface Layout {
  readonly isCog: boolean;
  readonly isDeflated: boolean;
  readonly spool?: Spool;
}

/** A GeoTIFF in tiles. Its directories come first and need every tile's length, so the tiles wait in a spool. */
export class TiledTiff {
  /** Each adds some tiles. They must be done in order, before `parts`. One that throws can be tried again. */
  readonly jobs: (() => void)[] = [];
  readonly #levels: Level[];

  constructor(
    readonly land: FieldSource,
    readonly layout: Layout,
  ) {
    let level = levelOf(land.shape.width, land.shape.height);
    this.#levels = [level];
    this.#addJobs(level, land);
    while (layout.isCog && Math.max(level.shape.width, level.shape.height) > SIDE) {
      const finer = this.#sourceOver(level);
      level = levelOf(Math.ceil(level.shape.width / 2), Math.ceil(level.shape.height / 2));
      this.#levels.push(level);
      this.#addJobs(level, warped(finer, level.shape, { method: "bilinear" }));
    }
  }

  parts(options: WriteOptions): Iterable<Uint8Array> {
    const { isCog } = this.layout;
    const tiles = this.#levels.toReversed().flatMap((level) => level.tiles);
    const rim = isCog ? 4 : 0;
    const places = new Map<unknown, number>();
    let length = 0;
    for (const tile of tiles) {
      places.set(tile, length + rim);
      length += tile.length + 2 * rim;
    }
    const own = landTags(this.land.shape, options);
    const startWith = (dataStart: number): Uint8Array => {
      const images = this.#levels.map((level, index) => ({
        ...(index === 0 ? own : { NewSubfileType: { longs: [REDUCED] } }),
        ...this.#tagsOf(level),
        TileOffsets: { offsets: level.tiles.map((tile) => dataStart + places.get(tile)!) },
      }));
      return writeDirectories(images, { isBig: length > MOST_CLASSIC_BYTES, note: isCog ? cloudNote() : "" });
    };
    const start = startWith(startWith(0).length);
    function* parts(): Iterable<Uint8Array> {
      yield start;
      for (const tile of tiles) {
        const bytes = tile.bytes();
        if (isCog) yield new Uint8Array(Uint32Array.of(bytes.length).buffer);
        yield bytes;
        if (isCog) yield bytes.subarray(-4);
      }
    }
    return parts();
  }

  #tagsOf({ shape, tiles }: Level): Tags {
    return {
      ...floatTags(shape),
      ...(this.layout.isDeflated && { Compression: { shorts: [DEFLATE] }, Predictor: { shorts: [FLOAT_PREDICTOR] } }),
      TileWidth: { shorts: [SIDE] },
      TileLength: { shorts: [SIDE] },
      TileByteCounts: { longs: tiles.map(({ length }) => length) },
    };
  }

  #addJobs({ shape, tiles }: Level, source: FieldSource): void {
    const { isDeflated, spool = inMemory } = this.layout;
    const addTiles = (window: Rectangle): void => {
      const values = source.read(window);
      for (const square of blocksUnder(window, SIDE)) {
        const own = new Float32Array(SIDE * SIDE).fill(NaN);
        copyOverlap(values, window, own, square);
        const bytes = isDeflated ? compress(predicted(withPlainNaNs(own))) : withPlainNaNs(own);
        tiles.push({ length: bytes.length, bytes: spool(bytes) });
      }
    };
    for (let y = 0; y < shape.height; y += SIDE)
      for (let x = 0; x < shape.width; x += RUN * SIDE)
        this.jobs.push(() => addTiles(overlapOf({ x, y, width: RUN * SIDE, height: SIDE }, allPosts(shape))!));
  }

  /** Reads back a level whose tiles are done. */
  #sourceOver({ shape, tiles }: Level): FieldSource {
    const { isDeflated } = this.layout;
    const predictor = isDeflated ? FLOAT_PREDICTOR : 1;
    const samples = {
      bits: 32,
      format: SampleFormat.Float,
      predictor,
      littleEndian: true,
      channels: 1,
      rowLength: SIDE,
    };
    return inBlocks(
      shape,
      (block) => {
        const stored = tiles[(block.y / SIDE) * Math.ceil(shape.width / SIDE) + block.x / SIDE]!.bytes();
        const all = decodeSamples(isDeflated ? deflate.decode(stored, 4 * SIDE * SIDE) : stored, SIDE, samples);
        const values = new Float32Array(block.width * block.height);
        copyOverlap(all as Float32Array, { ...block, width: SIDE, height: SIDE }, values, block);
        return values;
      },
      8 * RUN + 8,
    );
  }
}
