export { graphOfTables } from './graph.js';
export { holdsMappings } from './mapping-columns.js';
export { mappingsOfTables } from './mappings.js';
export { layOutAll, longestOf, servingTables, usableTables } from './usable.js';
