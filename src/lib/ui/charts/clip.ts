/** Shortens text to about a width, as SVG does not. A Chinese character is one em wide. */
export function clip(text: string, width: number, fontSize: number): string {
  const characters = [...text];
  let used = 0;
  for (const [i, character] of characters.entries()) {
    used += fontSize * (character > '\u2e7f' ? 1 : 0.58);
    if (used > width) return i > 1 ? `${characters.slice(0, i - 1).join('')}…` : '';
  }
  return text;
}
