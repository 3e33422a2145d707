const PAGE_BYTES = 65536;

/** Where callers' data starts in a kernel's memory. The page below is the kernel's own. */
export const DATA_START: number = PAGE_BYTES;

export interface Kernel<Exports> {
  readonly exports: Exports;
  /** The whole memory. Byte address `a` is element `a / 4`. */
  readonly floats: Float32Array;
}

/**
 * Returns a function that gives the kernel with at least `bytes` of memory above `DATA_START`. It is compiled on first
 * use. All callers share one instance, so nothing may be kept in it across a callback to user code.
 */
export function lazyKernel<Exports>(base64: string, bytes: number): () => Kernel<Exports> {
  let kernel: Kernel<Exports> | undefined;
  return () => {
    if (kernel) return kernel;
    const binary = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const memory = new WebAssembly.Memory({ initial: Math.ceil((DATA_START + bytes) / PAGE_BYTES) });
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
    return (kernel = { exports: exports as Exports, floats: new Float32Array(memory.buffer) });
  };
}
