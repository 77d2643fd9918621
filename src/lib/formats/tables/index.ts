export { graphOfTables } from './concepts.js';
export { holdsMappings, layOut } from './layout.js';
export { mappingsOfTables } from './mappings.js';
export { usableTables } from './usable.js';
