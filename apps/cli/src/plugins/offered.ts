import { type BakeSetup, fullCatalog } from "@orogen/bake";
import { DiskStore } from "@orogen/bake/node";
import { builtInFormats, type Format } from "@orogen/formats";
import { type Catalog } from "@orogen/heightmap";
import { current } from "./current.js";

// What is built in, and what the plugins add.

export const catalog = (): Catalog => current.host?.catalog ?? fullCatalog;

export const formats = (): readonly Format[] => current.host?.formats ?? builtInFormats;

export const store = new DiskStore();

export function setup(): BakeSetup {
  const { host } = current;
  return { store, catalog: catalog(), formats: formats(), recognise: host && ((head) => host.recognise(head)) };
}
