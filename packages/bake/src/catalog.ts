import { withGeo } from "@orogen/geo";
import { builtInsWithLandforms } from "@orogen/landforms";

/** All steps and views of @orogen/heightmap, @orogen/landforms and @orogen/geo: what a bake has by default. */
export const fullCatalog: typeof builtInsWithLandforms = /* @__PURE__ */ withGeo(builtInsWithLandforms);
