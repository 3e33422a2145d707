import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openFile, writeHeightfield } from "@orogen/formats";
import { scratchFolder } from "@orogen/tools/scratch";

/** A scratch folder in which Orogen and other programs trade files. */
export class Folder {
  path = scratchFolder();
  notices = [];
  #options = {
    onNotice: (notice) => this.notices.push(notice),
    sideCars: {
      get: (name) => (existsSync(join(this.path, name)) ? this.bytes(name) : undefined),
      set: (name, bytes) => this.put(name, bytes),
    },
  };

  bytes(name) {
    return new Uint8Array(readFileSync(join(this.path, name)));
  }

  put(name, content) {
    writeFileSync(join(this.path, name), content);
  }

  async write(name, field, options) {
    this.put(name, await writeHeightfield(field, { name, ...this.#options, ...options }));
  }

  async read(name, options) {
    return (await openFile(this.bytes(name), { name, ...this.#options, ...options })).field;
  }

  /** The command's words are split at spaces. */
  run(command, ...more) {
    const [program, ...words] = command.split(" ").filter(Boolean);
    const env = { ...process.env, GDAL_PAM_ENABLED: "NO" };
    return execFileSync(program, [...words, ...more], { cwd: this.path, env, stdio: "pipe", maxBuffer: 1e9 });
  }
}

/** A field, and the notices that reading it gave, from a text or bytes and any side-cars. */
export async function readText(name, content, { files = {}, ...options } = {}) {
  const encode = (text) => (typeof text === "string" ? new TextEncoder().encode(text) : text);
  const sideCars = new Map(Object.entries(files).map(([other, text]) => [other, encode(text)]));
  const notices = [];
  const { field } = await openFile(encode(content), {
    name,
    sideCars,
    onNotice: (notice) => notices.push(notice),
    ...options,
  });
  return Object.assign(field, { notices: notices.join("\n") });
}
