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
    // Many systems export a web page or Excel 2003's XML, and name it .xls.
    recognises: ({ isWorkbook, head, extension }) =>
      isWorkbook ||
      (head.startsWith('<') &&
        (/<Workbook\s[^<>]*office:spreadsheet/.test(head) ||
          (extension === 'xls' && /<table/i.test(head)))),
    read: async (input) => ({
      sheets: await (await import('../tables/read-workbook.js')).readWorkbook(input)
    })
  },
  writeMappings: async (set, language) =>
    (await import('../mappings/write-table.js')).writeXlsx(set, language)
} as const satisfies Format;
