#!/usr/bin/env node
// Compiles each assembly/NAME.kernel.ts of the current package to src/kernels/compiled/NAME.ts, as base64.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import asc from "assemblyscript/asc";

const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--use", "abort=", "--enable", "simd", "--importMemory"];
const SUFFIX = ".kernel.ts";
const target = "src/kernels/compiled";

/**
 * TypeScript allows no decorator on a function, so the sources mark inlining in a comment and stay lintable.
 * @param {string} file
 * @param {string} directory
 */
function readFile(file, directory) {
  const path = resolve(directory, file);
  return existsSync(path) ? readFileSync(path, "utf8").replace(/@inline\s+\*\//g, "*/ @inline") : null;
}

rmSync(target, { recursive: true, force: true });
mkdirSync(target, { recursive: true });
for (const file of readdirSync("assembly").filter((name) => name.endsWith(SUFFIX))) {
  const { error } = await asc.main([join("assembly", file), "--outFile", "kernel.wasm", ...FLAGS], {
    stderr: process.stderr,
    readFile,
    writeFile(_name, binary) {
      const source = `export const binary: string = "${Buffer.from(binary).toString("base64")}";\n`;
      writeFileSync(join(target, file.replace(SUFFIX, ".ts")), source);
    },
  });
  if (error) process.exit(1);
}
