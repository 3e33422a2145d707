export { type Contour, contours } from "./analysis/contours.js";
export { type Histogram, histogram, type Statistics, statistics } from "./analysis/statistics.js";
export { type Volumes, volumesBetween } from "./analysis/cut-fill.js";
export { buildId } from "./build-id.js";
export { builtIns, type Catalog, categories, type ComputedFacts, computeFacts, type FactsQuery } from "./catalog.js";
export type { Definition, Reach, RunContext, RunOptions } from "./definition/definition.js";
export { defineGenerator, type Generator, type GeneratorWithPorts } from "./definition/generator.js";
export { type ParameterJsonSchema, parametersJsonSchema, type ParametersJsonSchema } from "./definition/json-schema.js";
export type { Masking } from "./definition/mask.js";
export {
  defineOperator,
  type CoarseUse,
  type Operator,
  type OperatorContext,
  type OperatorWithPorts,
} from "./definition/operator.js";
export type { Part, Refinement, Refining, Regridding } from "./definition/part.js";
export {
  booleanParameter,
  boundsParameter,
  choiceParameter,
  numberParameter,
  type Parameter,
  type ParameterInput,
  type ParameterSchemas,
  type ParameterValues,
  rowsParameter,
  seedParameter,
  type Size,
  sizeParameter,
  textParameter,
} from "./definition/parameters.js";
export type { Cover, Scenery, SceneryHit } from "./definition/scenery.js";
export { suggest } from "./definition/suggest.js";
export { ParameterError, parseParameters } from "./definition/validation.js";
export { defineView, type Picture, type View } from "./definition/view.js";
export * from "./definitions.js";
export { applyBrush, type Brush } from "./drawing/brush.js";
export { drawCircle, drawLine, neighborhoodAverage, type Pen } from "./drawing/shapes.js";
export type { Edge } from "./field/edge.js";
export type { Bounds, Crs, Georeference, GroundScale } from "./field/georeference.js";
export { spacingOnGround } from "./field/ground-scale.js";
export {
  type FieldShape,
  type FieldSource,
  Heightfield,
  type HeightfieldOptions,
  type HeightRange,
  type Spacing,
} from "./field/heightfield.js";
export { sizeProblem } from "./field/limits.js";
export type { Rectangle } from "./field/rectangle.js";
export { adaptiveMesh } from "./meshes/adaptive-mesh.js";
export type { MeshOptions } from "./meshes/assemble.js";
export { gridMesh } from "./meshes/grid-mesh.js";
export type { TerrainMesh } from "./meshes/terrain-mesh.js";
export {
  detailsOf,
  type MessageDetails,
  type NoticeListener,
  OrogenError,
  type OrogenErrorOptions,
} from "./messages/messages.js";
export { portable } from "./numeric/portable-math.js";
export { Random } from "./numeric/random.js";
export {
  type Feature,
  type FeatureCollection,
  featuresProblem,
  mapFrameOf,
  type Geometry,
  type MapFrame,
  type MapPosition,
} from "./ports/features.js";
export { definePorts } from "./ports/define-ports.js";
export { coverSameGround, fitting, fitToGrid } from "./ports/fit.js";
export {
  type FieldKind,
  type InputPort,
  isFieldKind,
  keepsOwnGrid,
  type OutputPort,
  type PortKind,
  type Ports,
  portsOf,
  type PortValue,
} from "./ports/ports.js";
export { type GroundHit, HeightfieldRaycaster, type Point3, type Ray } from "./rays/raycaster.js";
export { ProceduralTexture, type TextureLayer } from "./textures/procedural-texture.js";
export { type River, riverLines } from "./water/river-lines.js";
export { waterMesh } from "./water/water-surface.js";
export { applyMaterials, type MaterialOptions } from "./materials/apply-materials.js";
export { materialLayers } from "./materials/layers.js";
export type * from "./materials/model.js";
export { packWeights } from "./materials/pack-weights.js";
export { materialReach, type RuleOptions } from "./materials/site-facts.js";
export { type Lattice, type RandomPerCell, randomPerCell, sow, type SowingBox } from "./scatter/lattice.js";
export { scatter, type ScatterOptions, scatterReach, type Stand } from "./scatter/scatter.js";
export { checkSpecies, type Species } from "./scatter/species.js";
export { type Chunk, type ChunkAddress, chunkHeightAt, type ChunkSettings, type ChunkSource } from "./chunks/chunk.js";
export { fieldChunks, type LandTiles, tileChunks } from "./chunks/field-chunks.js";
export { ChunkMaker } from "./chunks/chunk-maker.js";
export { type ChunkPort, serveChunks, workerChunks } from "./chunks/worker-chunks.js";
export { heightOnMesh } from "./meshes/height-on-mesh.js";
export { fieldOf, sourceOf } from "./field/sources.js";
