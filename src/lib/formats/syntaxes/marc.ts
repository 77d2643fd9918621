import type { Reader } from '../format.js';
import { isMarcXml } from '../marc/recognition.js';

const read: Reader['read'] = async (input) => ({
  marc: await (await import('../marc/entries.js')).readMarcFile(input)
});

export const iso2709: Reader = {
  name: 'MARC (ISO 2709)',
  order: 1,
  recognises: ({ isIso2709 }) => isIso2709,
  read
};

export const marcxml: Reader = {
  name: 'MARCXML',
  order: 2,
  recognises: ({ head }) => isMarcXml(head),
  read
};
