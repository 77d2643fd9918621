import { phrase } from '../../core/phrase.js';
import type { Format } from '../format.js';

export const xlsx = {
  id: 'xlsx',
  title: phrase('Excel workbook', 'Excel 工作簿'),
  extension: '.xlsx',
  mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  reader: {
    name: 'XLSX',
    order: 10,
    recognises: (input) => input.isWorkbook,
    read: async (input) => ({
      sheets: await (await import('../tables/read-xlsx.js')).readXlsx(input)
    })
  },
  writeMappings: async (set, language) =>
    (await import('../mappings/write-table.js')).writeXlsx(set, language)
} as const satisfies Format;
