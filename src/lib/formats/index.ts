export {
  GRAPH_FORMATS,
  graphFormatOf,
  MAPPING_FORMATS,
  mappingFormatOf,
  PROFILES,
  type GraphFormatId,
  type MappingFormatId,
  type Profile
} from './registry.js';
export type { Choices } from './choices.js';
export * from './columns.js';
export { convertFile, type ConvertOptions } from './convert.js';
export type { Format } from './format.js';
export type { ReadOptions } from './input/input.js';
export { classNumberStatements } from './mappings/class-numbers.js';
export type { MappingSet } from './mappings/set.js';
export { writeAtomically } from './output/atomic.js';
export type { Chunks, Written } from './output/written.js';
export { previewFile, previewOutcome, type Preview } from './preview.js';
export {
  readAnything,
  readGraph,
  readMappings,
  readVocabulary,
  type LoadedGraph,
  type LoadedMappings,
  type LoadedVocabulary
} from './read.js';
export { applyProfile } from './skos/profiles.js';
export { vocabularyOf } from './skos/vocabulary.js';
export { summaryLines, type LoadSummary, type UnusedRow } from './summary.js';
export { writeSheets, type SheetToWrite } from './tables/write-xlsx.js';
export { unusedSheets } from './unused.js';
export * from './write.js';
