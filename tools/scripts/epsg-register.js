#!/usr/bin/env node
// Rewrites the tables of @orogen/geo from the EPSG register, as PROJ ships it. It needs the sqlite3 program.
//   node tools/scripts/epsg-register.js /usr/share/proj/proj.db
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

const [database] = process.argv.slice(2);
if (!database) throw new Error("Give the path of PROJ's proj.db");
const target = join(import.meta.dirname, "../../packages/geo/src/register/tables");

/** @typedef {Record<string, any>} Row */

/** @type {(sql: string) => Row[]} */
const query = (sql) =>
  JSON.parse(execFileSync("sqlite3", ["-json", database, sql], { encoding: "utf8", maxBuffer: 2 ** 28 }) || "[]");

/** @type {(table: string, condition?: string) => Row[]} */
const rowsOf = (table, condition = "1") =>
  query(`select * from ${table} where auth_name = 'EPSG' and ${condition} order by cast(code as int)`);

/** @type {(rows: Row[]) => Map<number, Row>} */
const byCode = (rows) => new Map(rows.map((row) => [Number(row.code), row]));

const version = query("select value from metadata where key = 'EPSG.VERSION'")[0]?.value;
const units = byCode(rowsOf("unit_of_measure"));
const SEXAGESIMAL = 9110;
const WGS84_DATUM = 6326;

// Where the GDAL of long-term releases, with its older register, is more than 25 m from today's. These get a notice.
const DISPUTED_SYSTEMS = [2964, 3408, 3409, 3410, 3411, 3412];
const DISPUTED_DATUMS = [1031, 1048, 1291, 6160, 6161, 6805, 6806, 6818];
const UNKNOWN_ACCURACY = 999;

/**
 * In metres or degrees.
 * @type {(value: number | null, code: number | null) => number}
 */
function measure(value, code) {
  if (!value) return 0;
  if (code === SEXAGESIMAL) {
    const [degrees, digits = ""] = Math.abs(value).toFixed(11).split(".");
    const seconds = Number(`${digits.slice(2, 4)}.${digits.slice(4)}`);
    return Math.sign(value) * (Number(degrees) + Number(digits.slice(0, 2)) / 60 + seconds / 3600);
  }
  const { type, conv_factor: factor } = /** @type {Row} */ (units.get(Number(code)));
  return type === "angle"
    ? value * Number((((factor ?? Math.PI / 180) * 180) / Math.PI).toPrecision(13))
    : value * factor;
}

/** @type {(value: number, digits?: number) => number} */
const short = (value, digits = 11) => Number(value.toPrecision(digits));

/** @type {(file: string, tables: [name: string, columns: string, rows: unknown[][]][]) => void} */
function write(file, tables) {
  const credit = `// Made by tools/scripts/epsg-register.js from the EPSG Geodetic Parameter Dataset ${version}, © IOGP.\n`;
  const texts = tables.map(([name, columns, rows]) => {
    const lines = rows.map((row) => row.join("|").replace(/\|+$/, ""));
    return `\n/** ${columns} */\nexport const ${name} = \`\n${lines.join("\n")}\n\`;\n`;
  });
  writeFileSync(join(target, file), credit + texts.join(""));
}

const allAxes = rowsOf("axis").sort((a, b) => a.coordinate_system_order - b.coordinate_system_order);

/** @type {(crs: Row) => Row[]} */
const axesOf = (crs) => allAxes.filter((axis) => axis.coordinate_system_code === crs.coordinate_system_code);

/** @type {(crs: Row) => Row} */
const firstAxisOf = (crs) => axesOf(crs)[0] ?? {};

/**
 * Where x and y point in a GIS file, which puts eastings first. Polar maps count as east and north.
 * @type {(crs: Row) => string}
 */
function directions(crs) {
  const [first, second] = axesOf(crs).map((axis) => axis.orientation[0].toLowerCase());
  return first === second || ["en", "ne"].includes(first + second) ? "" : first + second;
}

const geographic = rowsOf("geodetic_crs", "type like 'geographic%'");
const projected = rowsOf("projected_crs");
const datumOf = new Map(geographic.map((crs) => [crs.code, crs.datum_code]));
const usedDatums = new Set(datumOf.values());
const datums = rowsOf("geodetic_datum").filter(({ code }) => usedDatums.has(code));
const usedConversions = new Set(projected.map((crs) => crs.conversion_code));
const vertical = rowsOf("vertical_crs");

/** @type {(conversion: Row) => string[]} */
function parametersOf(conversion) {
  const STANDARD_PARALLELS = [8823, 8824];
  return [1, 2, 3, 4, 5, 6, 7].flatMap((index) => {
    const code = conversion[`param${index}_code`];
    const value = measure(conversion[`param${index}_value`], conversion[`param${index}_uom_code`]);
    // Most parameters are 0 when they are left out.
    const isNeeded = value !== 0 || STANDARD_PARALLELS.includes(code) || code === 8814;
    return code && isNeeded ? `${code}=${short(value)}` : [];
  });
}

/** @type {(ellipsoid: Row) => number[]} */
function sizeOf({ semi_major_axis: major, semi_minor_axis: minor, inv_flattening: inverse, uom_code: unit }) {
  return [short(measure(major, unit), 12), inverse ?? (minor === major ? 0 : short(major / (major - minor), 12))];
}

/** @type {(crs: Row) => unknown[]} */
function verticalRow(crs) {
  const { uom_code: unit, orientation } = firstAxisOf(crs);
  const metric = vertical.find(
    (other) =>
      other.datum_code === crs.datum_code &&
      !other.deprecated &&
      firstAxisOf(other).uom_code === 9001 &&
      firstAxisOf(other).orientation === "up",
  );
  return [crs.code, unit, orientation === "down" ? -1 : 1, metric?.code];
}

const lengthsAndAngles = [...units.values()].filter(({ type }) => ["length", "angle"].includes(type));
write("units.ts", [
  [
    "UNITS",
    "code | metres or degrees",
    lengthsAndAngles.map(({ code }) => [code, code === SEXAGESIMAL ? 1 : measure(1, code)]),
  ],
  ["VERTICAL", "code | unit | 1 up, -1 down | the CRS of its datum in metres up", vertical.map(verticalRow)],
]);

const replacements = query(`
  select deprecated_code, min(replacement_code) replacement from deprecation
  where deprecated_auth_name = 'EPSG' and table_name in ('projected_crs', 'geodetic_crs') group by 1 having count(*) = 1`);

const conversions = byCode(rowsOf("conversion_table"));

/** @type {(crs: Row) => string} */
function meaningOf(crs) {
  const conversion = conversions.get(crs.conversion_code);
  const datum = crs.datum_code ?? datumOf.get(crs.geodetic_crs_code);
  const unit = measure(1, firstAxisOf(crs).uom_code);
  return [datum, unit, directions(crs), conversion?.method_code, conversion && parametersOf(conversion)].join();
}

/**
 * GDAL reads a withdrawn code as the one that replaced it, and other programs as it was.
 * @type {(rows: Row[], cellsOf: (crs: Row) => unknown[]) => unknown[][]}
 */
function withReplacements(rows, cellsOf) {
  const known = byCode(rows);
  return rows.map((crs) => {
    const successor = crs.deprecated && replacements.find((row) => row.deprecated_code === crs.code)?.replacement;
    const cells = cellsOf(known.get(successor) ?? crs);
    const hasChanged = known.has(successor) && meaningOf(known.get(successor) ?? crs) !== meaningOf(crs);
    const isDisputed = hasChanged || DISPUTED_SYSTEMS.includes(crs.code);
    return [crs.code, ...cells, isDisputed ? 1 : ""];
  });
}

write("geographic.ts", [
  [
    "ELLIPSOIDS",
    "code | semi-major axis | inverse flattening",
    rowsOf("ellipsoid").map((row) => [row.code, ...sizeOf(row)]),
  ],
  [
    "MERIDIANS",
    "code | degrees east of Greenwich | name",
    rowsOf("prime_meridian").map((row) => [row.code, short(measure(row.longitude, row.uom_code)), row.name]),
  ],
  [
    "DATUMS",
    "code | ellipsoid | prime meridian, unless Greenwich",
    datums.map((row) => [
      row.code,
      row.ellipsoid_code,
      row.prime_meridian_code === 8901 ? "" : row.prime_meridian_code,
    ]),
  ],
  [
    "GEOGRAPHIC",
    "code | datum | unit, unless degrees | 1 if programs differ on it",
    withReplacements(geographic, (crs) => {
      const unit = firstAxisOf(crs).uom_code;
      return [crs.datum_code, measure(1, unit) === 1 ? "" : unit];
    }),
  ],
]);

write("projected.ts", [
  [
    "CONVERSIONS",
    "code | method | parameter=value…, in metres and degrees",
    [...conversions.values()]
      .filter(({ code }) => usedConversions.has(code))
      .map((row) => [row.code, row.method_code, ...parametersOf(row)]),
  ],
  [
    "PROJECTED",
    "code | geographic CRS | conversion | unit, unless metres | axes, unless east and north | 1 if programs differ on it",
    withReplacements(projected, (crs) => {
      const unit = firstAxisOf(crs).uom_code;
      return [crs.geodetic_crs_code, crs.conversion_code, unit === 9001 ? "" : unit, directions(crs)];
    }),
  ],
]);

const esriNames = query(
  "select code, alt_name from alias_name where table_name = 'geodetic_datum' and source = 'ESRI'",
);
write("datum-names.ts", [
  [
    "DATUM_NAMES",
    "code | name | Esri's names, where they differ",
    datums.map(({ code, name }) => {
      const plain = name.replace(/ ensemble$/, "");
      const letters = (/** @type {string} */ text) => text.toLowerCase().replace(/^d_|[^a-z\d]/g, "");
      const aliases = esriNames.filter((alias) => alias.code === code).map((alias) => alias.alt_name);
      return [code, plain, ...aliases.filter((alias) => letters(alias) !== letters(plain))];
    }),
  ],
]);

/**
 * Seven parameters in the position vector convention, about the Earth's centre: metres, arc seconds and parts per million.
 * @type {(row: Row) => number[]}
 */
function helmertOf(row) {
  const sign = /Coordinate Frame|\(CF/.test(row.method_name) ? -1 : 1;
  const turn = [row.rx, row.ry, row.rz].map((value) => sign * measure(value, row.rotation_uom_code));
  const scale = measure(row.scale_difference, row.scale_difference_uom_code);
  const [rx = 0, ry = 0, rz = 0] = turn.map((degrees) => (degrees * Math.PI) / 180);
  const [px, py, pz] = [row.px, row.py, row.pz].map((value) => value ?? 0);
  const aboutPivot = [scale * px - rz * py + ry * pz, rz * px + scale * py - rx * pz, rx * py - ry * px + scale * pz];
  const move = [row.tx, row.ty, row.tz].map(
    (value, axis) => measure(value, row.translation_uom_code) - (aboutPivot[axis] ?? 0),
  );
  return [...move, ...turn.map((degrees) => degrees * 3600), scale * 1e6];
}

const transformations = query(`
  select h.*, west_lon, south_lat, east_lon, north_lat from helmert_transformation h
  join usage u on object_table_name = 'helmert_transformation' and object_auth_name = h.auth_name and object_code = h.code
  join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
  where h.auth_name = 'EPSG' and not h.deprecated and not exists (
    select 1 from supersession s join helmert_transformation n on n.code = replacement_code and n.auth_name = 'EPSG'
    where superseded_code = h.code and same_source_target_crs)
  order by cast(h.code as int)`)
  .filter((row) => datumOf.has(row.source_crs_code) && datumOf.has(row.target_crs_code))
  .flatMap((row) => {
    const from = datumOf.get(row.source_crs_code);
    const to = datumOf.get(row.target_crs_code);
    const where = {
      accuracy: row.accuracy ?? UNKNOWN_ACCURACY,
      area: [row.west_lon, row.south_lat, row.east_lon, row.north_lat],
    };
    const helmert = helmertOf(row);
    return [
      { from, to, helmert, ...where },
      { from: to, to: from, helmert: helmert.map((value) => -value), ...where },
    ];
  });

/** @type {(datum: number) => typeof transformations} */
const directShifts = (datum) => transformations.filter(({ from, to }) => from === datum && to === WGS84_DATUM);

// A datum such as NTF (Paris) is another one, but for its prime meridian.
const greenwichTwins = new Map(
  rowsOf("other_transformation", "method_code = 9601").map((row) => [
    datumOf.get(row.source_crs_code),
    datumOf.get(row.target_crs_code),
  ]),
);

/**
 * Shifts are small, so those by way of a third datum add up.
 * @type {(datum: number) => typeof transformations}
 */
function shiftsOf(datum) {
  const twin = greenwichTwins.get(datum);
  const direct = [...directShifts(datum), ...(twin ? shiftsOf(twin) : [])];
  if (direct.length > 0) return direct;
  return transformations
    .filter(({ from }) => from === datum)
    .flatMap((first) => {
      const [west, south, east, north] = first.area;
      const [second] = directShifts(first.to)
        .filter(({ area }) => area[0] < east && area[2] > west && area[1] < north && area[3] > south)
        .sort((a, b) => a.accuracy - b.accuracy);
      if (!second) return [];
      const helmert = first.helmert.map((value, index) => value + (second.helmert[index] ?? 0));
      return { ...first, helmert, accuracy: first.accuracy + second.accuracy };
    });
}

write("shifts.ts", [
  ["DISPUTED", "datum | 1", DISPUTED_DATUMS.map((code) => [code, 1])],
  [
    "SHIFTS",
    "datum | accuracy in metres | west | south | east | north | Helmert's parameters to WGS 84, position vector",
    datums
      .filter(({ code }) => code !== WGS84_DATUM)
      .flatMap(({ code }) =>
        shiftsOf(code).map(({ accuracy, area, helmert }) => [
          code,
          short(accuracy, 3),
          ...area,
          ...helmert.map((value) => Number(value.toFixed(4)) || ""),
        ]),
      ),
  ],
]);
