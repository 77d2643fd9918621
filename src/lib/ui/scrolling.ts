/** Scrolls only the panel that holds the row: in a small window the page would follow it too. */
export function revealInPanel(row: HTMLElement): void {
  const box = row.closest('.scroll');
  if (!box) return;
  const top = row.getBoundingClientRect().top - box.getBoundingClientRect().top;
  if (top < 0 || top + row.offsetHeight > box.clientHeight)
    box.scrollTop += top - Math.max(0, box.clientHeight - row.offsetHeight) / 2;
}
