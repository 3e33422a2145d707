/** The items of GDAL's XML metadata tag that belong to the file or to a band, by name. */
export function parseGdalMetadata(xml: string, band = 0): Map<string, string> {
  const items = new Map<string, string>();
  for (const [, attributes = "", value = ""] of xml.matchAll(/<Item\s([^<>]*)>([^<]*)<\/Item>/g)) {
    const name = /\bname="([^"]*)"/.exec(attributes)?.[1];
    const sample = Number(/\bsample="(\d+)/.exec(attributes)?.[1] ?? band);
    if (name && sample === band) items.set(name, value.trim());
  }
  return items;
}

/** The values must not need escaping. */
export function formatGdalMetadata(items: Readonly<Record<string, string>>): string {
  const lines = Object.entries(items).map(([name, value]) => `  <Item name="${name}">${value}</Item>\n`);
  return `<GDALMetadata>\n${lines.join("")}</GDALMetadata>\n`;
}
