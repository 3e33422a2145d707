import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { findProgram } from "@orogen/tools/programs";

/** Each question is the name of a function in ask-gdal.py, and its arguments. What GDAL cannot do is `null`. */
export async function askGdal(questions) {
  // GDAL's own scripts name the Python that has its bindings.
  const [python, ...flags] = /^#!\s*(.*)/.exec(readFileSync(findProgram("gdal-python"), "utf8"))[1].split(" ");
  const running = promisify(execFile)(python, [...flags, join(import.meta.dirname, "ask-gdal.py")], {
    maxBuffer: 2 ** 29,
  });
  running.child.stdin.end(JSON.stringify(questions));
  return JSON.parse((await running).stdout);
}

/** Between two longitudes and latitudes. */
export function metresApart([x0, y0], [x1, y1]) {
  const east = (((x1 - x0 + 540) % 360) - 180) * Math.cos((y0 * Math.PI) / 180);
  return 111_320 * Math.hypot(east, y1 - y0);
}
