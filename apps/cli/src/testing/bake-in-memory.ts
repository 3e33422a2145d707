import { bake, MemoryStore } from "@orogen/bake";

/** The bytes of each output of a recipe in base64, by file name, with no file system. */
export async function bakeInMemory(recipe) {
  const store = new MemoryStore({ "all.json": JSON.stringify(recipe, null, 1) });
  await bake("all.json", { store, out: "." });
  const inBase64 = (bytes) =>
    bytes.toBase64?.() ?? btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return Object.fromEntries([...store.files].map(([file, bytes]) => [file, inBase64(bytes)]));
}
