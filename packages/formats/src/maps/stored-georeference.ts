import { crsOf } from "@orogen/geo/keys";
import type { Georeference } from "@orogen/heightmap";

// A CRS's ground scale follows from its keys, so files leave it out.

export function toStored(georeference: Georeference | undefined): Georeference | undefined {
  if (!georeference?.crs?.groundScale) return georeference;
  const crs = { ...georeference.crs };
  delete crs.groundScale;
  return { ...georeference, crs };
}

export function fromStored(georeference: Georeference): Georeference {
  const groundScale = crsOf(georeference.crs?.geoKeys ?? {})?.groundScale;
  return groundScale ? { ...georeference, crs: { ...georeference.crs, groundScale } } : georeference;
}
