import { crsConverter, crsToWkt, isConvertible, parseCrs } from "@orogen/geo";
import { definitionOf } from "../keys/to-definition.js";
import { mapOf } from "../map.js";
import { askGdal, metresApart } from "./gdal.js";

/** Each position has a converter of its own, as each piece of land has. */
function located(crs, positions) {
  return positions.map((position) => {
    const notices = [];
    const place = crsConverter(crs, "EPSG:4326", { onNotice: (_, { code }) => notices.push(code) }).forward(position);
    return { place, notices };
  });
}

const silentlyOff = (ours, theirs) =>
  ours.some(({ place, notices }, index) => notices.length === 0 && !(metresApart(place, theirs[index]) < 25));

async function inHalves(questions) {
  const half = Math.ceil(questions.length / 2);
  return (await Promise.all([questions.slice(0, half), questions.slice(half)].map(askGdal))).flat();
}

/**
 * Holds each code against GDAL at three places in its area: the projection alone, and the way to WGS 84. For some,
 * also the same from each dialect of well-known text, and GDAL's reading of ours.
 */
export async function sweep(codes, withTexts = () => true) {
  const samples = await inHalves(codes.map((code) => ["sample", `EPSG:${code}`, withTexts(code)]));
  const outcome = { good: [], noticed: [], refused: [], wrong: [] };
  const toRead = [];
  for (const [index, code] of codes.entries()) {
    const crs = { epsg: code };
    const sample = samples[index];
    if (!isConvertible(crs)) outcome.refused.push(code);
    if (!sample || !isConvertible(crs)) continue;
    const { positions, own, wgs84, texts } = sample;
    const ours = located(crs, positions);
    const { forward, inverse } = mapOf(definitionOf(parseCrs(`EPSG:${code}`).geoKeys));
    const misses = positions.flatMap((position, at) =>
      [position, forward(...own[at])].map((each) => metresApart(inverse(...each), own[at])),
    );
    const isDisputed = ours[0].notices.includes("crs-disputed");
    if (!isDisputed && !(Math.max(...misses) < 0.3)) outcome.wrong.push(`${code}: its projection`);
    else if (silentlyOff(ours, wgs84)) outcome.wrong.push(`${code}: its datum`);
    else outcome[ours.some(({ notices }) => notices.length > 0) ? "noticed" : "good"].push(code);
    // Esri's text leaves out axes and Ferro, so there GDAL's reading of the text is the referee.
    for (const [dialect, text] of Object.entries(texts)) {
      const read = isConvertible(parseCrs(text)) ? located(text, positions) : [];
      if (silentlyOff(read, wgs84)) toRead.push({ what: `${code}: read from ${dialect}`, text, positions, ours: read });
    }
    if (withTexts(code)) toRead.push({ what: `${code}: as written`, text: crsToWkt(crs), positions, ours });
  }
  const readings = await inHalves(toRead.map(({ text, positions }) => ["locate", text, positions]));
  for (const [index, { what, ours }] of toRead.entries())
    if (silentlyOff(ours, readings[index] ?? ours.map(() => [NaN, NaN]))) outcome.wrong.push(what);
  return outcome;
}
