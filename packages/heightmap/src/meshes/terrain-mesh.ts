/** In metres, with x east, y up and z south. Triangles are anticlockwise from outside, and no-data leaves holes. */
export interface TerrainMesh {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** From (0, 0) at the north-west post to (1, 1) at the south-east one. */
  readonly uvs: Float32Array;
  readonly indices: Uint32Array;
}
