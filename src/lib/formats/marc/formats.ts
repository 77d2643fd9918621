import { phrase } from '../../core/phrase.js';

/** The formats in which a side that came as MARC goes back. */
export const MARC_FORMATS = [
  {
    id: 'iso2709',
    title: phrase('ISO 2709, in the encoding it came in', 'ISO 2709（沿用原编码）'),
    extension: '.iso'
  },
  { id: 'marcxml', title: phrase('MARCXML', 'MARCXML'), extension: '.marcxml' }
] as const;

export type MarcFormatId = (typeof MARC_FORMATS)[number]['id'];

export const isMarcFormat = (id?: string): id is MarcFormatId =>
  MARC_FORMATS.some((one) => one.id === id);

export function marcFormatOf(path: string): MarcFormatId | undefined {
  if (/\.(?:iso|mrc|marc|2709)$/i.test(path)) return 'iso2709';
  return /\.marc\.?xml$/i.test(path) ? 'marcxml' : undefined;
}
