/** Gives a function that keeps rows in the order in which it first saw them, with new ones last. */
export function steadyOrder<Row>(nameOf: (row: Row) => string): (rows: Row[]) => Row[] {
  const places = new Map<string, number>();
  const placeOf = (row: Row): number => places.get(nameOf(row)) ?? places.size;
  return (rows) => {
    for (const row of rows) places.set(nameOf(row), placeOf(row));
    return rows.toSorted((a, b) => placeOf(a) - placeOf(b));
  };
}
