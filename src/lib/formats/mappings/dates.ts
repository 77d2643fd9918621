const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const DAY = 86_400_000;

function isoDate(year: string, month: string | number, day: string): string | undefined {
  const date = [year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
  return new Date(date).getUTCDate() === Number(day) ? date : undefined;
}

/** An ISO date from the forms that spreadsheets write. `01/02/2026` could be either, and is none. */
export function dateOf(given: string): string | undefined {
  const whole = given.normalize('NFKC').trim();
  if (whole.length > 40) return undefined;
  if (/^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(whole))
    return Number.isNaN(Date.parse(whole)) ? undefined : whole;
  const text = whole.replace(/ \d\d?:[\d:]+$/, '');
  const yearFirst =
    /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return isoDate(yearFirst[1], yearFirst[2], yearFirst[3]);
  // Excel counts days from the end of 1899.
  if (/^[3-6]\d{4}$/.test(text))
    return new Date(Date.UTC(1899, 11, 30) + Number(text) * DAY).toISOString().slice(0, 10);
  const [first, second, year, ...rest] = text.split(/[-/., ]+/);
  if (!/^\d{4}$/.test(year) || rest.length > 0) return undefined;
  const month = (word: string): number => MONTHS.indexOf(word.slice(0, 3).toLowerCase()) + 1;
  if (month(first)) return isoDate(year, month(first), second);
  if (month(second)) return isoDate(year, month(second), first);
  // No country writes the month first with dots.
  if (text.includes('.') || Number(first) > 12 || first === second)
    return isoDate(year, second, first);
  return Number(second) > 12 ? isoDate(year, first, second) : undefined;
}
