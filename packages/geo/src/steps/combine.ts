import { booleanParameter, combine as combinePosts, defineOperator, definePorts } from "@orogen/heightmap";
import { buildId } from "../build-id.js";
import { onGrid } from "./reproject.js";

/** `combine` of `@orogen/heightmap`, which can also align its second field by position. */
export const combine = defineOperator({
  id: "combine",
  title: combinePosts.title,
  description: combinePosts.description,
  category: combinePosts.category,
  version: buildId,
  reach: ({ align }) => (align ? "global" : 0),
  resultKind: combinePosts.resultKind as "input",
  ports: definePorts({
    inputs: { other: { kind: "heights", description: combinePosts.inputs.other!, ownGridWith: "align" } },
  }),
  parameters: {
    ...combinePosts.parameters,
    align: booleanParameter({ description: "Places the second field by its position on the map", default: false }),
  },
  example: combinePosts.example,
  run(field, { other, align, ...parameters }, { notice, mayOverwrite }) {
    const { data } = align ? onGrid(other, field, { onNotice: notice }) : other;
    return combinePosts(field, { ...parameters, other: field.with({ data }), consume: mayOverwrite, onNotice: notice });
  },
});
