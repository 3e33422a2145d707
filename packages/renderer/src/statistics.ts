/** What the last frame took. */
export interface FrameStatistics {
  drawCalls: number;
  triangles: number;
  /** Calls that changed GL's state or a uniform. One that would change nothing is not made. */
  stateChanges: number;
  uploadedBytes: number;
}

export function emptyStatistics(): FrameStatistics {
  return { drawCalls: 0, triangles: 0, stateChanges: 0, uploadedBytes: 0 };
}
