declare module "*.css";
declare module "*.po?raw" {
  const text: string;
  export default text;
}

declare module "virtual:starter-land" {
  import type { HeightfieldOptions } from "@orogen/heightmap";
  /** `url` has its heights, as float32. */
  const land: HeightfieldOptions & { readonly url: string };
  export default land;
}
