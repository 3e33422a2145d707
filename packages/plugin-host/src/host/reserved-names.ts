import type { Format } from "@orogen/formats";

// What was built in when version 1 of the plugin API was released. These lists never grow: whatever is built in later
// gives way to a plugin with the same id or extension, as that plugin may well be the older.

const STEPS = `aspect clamp combine convolve craters crop curvature curve deband erode erode-droplets erode-thermal fault
  fault-fractal fill-basins fill-voids fir-filter flatten flow fluid fold gaussian-hill gullies hills hillshade invert island
  join lakes make-tileable mirror mountains move noise normalize occlusion particle-deposition radial-scale random resample
  rivers rotate roughen scale sculpt sea-level select select-area slope smooth spectral subdivision terrace warp worms`;

const FORMATS = `asc bil bmp bt csv dted dxf exr flt geojson geotiff gif glb hgt jpeg mat obj octave orogen pgm ply png povray
  raw shapefile stl surfer svg terragen terrain-rgb terrarium tga usgs-dem vrml xyz`;

interface Named {
  readonly id: string;
}

export const isReservedStep = ({ id }: Named): boolean => STEPS.split(/\s+/).includes(id);
export const isReservedFormat = ({ id }: Named): boolean => FORMATS.split(/\s+/).includes(id);

export function stepsBeside<Step extends Named>(builtIn: readonly Step[], added: readonly Named[]): Step[] {
  return builtIn.filter(({ id }) => !added.some((other) => other.id === id));
}

export function formatsBeside(builtIn: readonly Format[], added: readonly Format[]): Format[] {
  const taken = added.flatMap(({ extensions }) => extensions);
  return stepsBeside(builtIn, added).filter(({ extensions }) => !extensions.some((each) => taken.includes(each)));
}
