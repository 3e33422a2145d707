import { defineGenerator, numberParameter } from "@orogen/heightmap";
import { buildId } from "../build-id.js";

/** The same value at every post: a level plain, or an even mask. */
export const constant = defineGenerator({
  id: "constant",
  title: "Constant",
  description: "The same value everywhere",
  category: "fields",
  version: buildId,
  reach: 0,
  parameters: {
    value: numberParameter({ description: "A height, or a share for a mask", min: -1e9, max: 1e9, default: 0 }),
  },
  run: (field, { value }) => field.with({ data: field.data.fill(value) }),
});
