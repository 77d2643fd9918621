export { graphOfTables } from './graph.js';
export { holdsMappings } from './mapping-columns.js';
export { mappingsOfTables } from './mappings.js';
export { layOutAll, shownTable, usableTables } from './usable.js';
export { aboutOfSheets } from './about-sheet.js';
