import { Cartographic, CesiumTerrainProvider, sampleTerrainMostDetailed } from "@cesium/engine";

export async function sample(url, places) {
  const provider = await CesiumTerrainProvider.fromUrl(url, { requestVertexNormals: true });
  const positions = places.map((place) => Cartographic.fromDegrees(...place));
  return (await sampleTerrainMostDetailed(provider, positions, true)).map(({ height }) => height);
}
