declare module "lerc" {
  export function decode(
    blob: ArrayBufferLike,
    options: { returnPixelInterleavedDims: boolean },
  ): {
    width: number;
    height: number;
    dimCount: number;
    pixels: (
      Uint8Array | Int8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array
    )[];
    mask?: Uint8Array;
  };
  const library: { decode: typeof decode };
  export default library;
}
