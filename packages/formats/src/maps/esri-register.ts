/** Esri's text for a code, its own or EPSG's. The list is large, so it is loaded only when it is needed. */
export async function esriWkt(code: number | undefined): Promise<string | undefined> {
  if (code === undefined) return undefined;
  const { default: codes } = await import("@esri/proj-codes");
  return codes.lookup(code)?.wkt;
}
