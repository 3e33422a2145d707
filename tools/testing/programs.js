import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { describe, it } from "vitest";

const PROGRAMS = {
  gdal: { command: "gdal_translate", debianPackage: "gdal-bin" },
  "gdal-python": { command: "gdal_edit.py", debianPackage: "gdal-bin" },
  firefox: { command: process.env.OROGEN_FIREFOX ?? "firefox-esr", debianPackage: "firefox-esr" },
  xvfb: { command: "Xvfb", debianPackage: "xvfb" },
  imagemagick: { command: "convert", debianPackage: "imagemagick" },
  openexr: { command: "exrmaketiled", debianPackage: "openexr" },
  redis: { command: "redis-server", debianPackage: "redis-server" },
  chromium: { command: process.env.OROGEN_CHROMIUM ?? "chromium", debianPackage: "chromium" },
};

/** @typedef {keyof typeof PROGRAMS} Program */

/** @type {(program: Program) => string | undefined} */
export function findProgram(program) {
  const { command } = PROGRAMS[program];
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => [resolve(folder, command), join(folder, `${command}.exe`)]).find(existsSync);
}

/**
 * A suite that needs an outside program. Without the program it is skipped with a line that names the Debian
 * package, or fails if OROGEN_REQUIRE_PROGRAMS is set.
 * @param {Program} program
 * @param {string} title
 * @param {() => void} suite
 */
export function describeWith(program, title, suite) {
  if (findProgram(program)) return void describe(title, suite);
  const reason = `"${title}" needs the Debian package ${PROGRAMS[program].debianPackage}`;
  if (process.env.OROGEN_REQUIRE_PROGRAMS) {
    it(title, () => Promise.reject(new Error(reason)));
  } else {
    process.stderr.write(`Skipped: ${reason}\n`);
    describe.skip(title, suite);
  }
}
