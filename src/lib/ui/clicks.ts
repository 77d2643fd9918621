let repeated = false;

/** Whether the click being handled is the second of a double click, which would hit the next item. */
export const isRepeatedClick = (): boolean => repeated;

/** For the window, before the button that was clicked. */
export function onClick({ detail, target }: MouseEvent): void {
  repeated = detail > 1;
  setTimeout(() => (repeated = false));
  // Left with the focus, a row's button would take the Enter and Space meant for the marked row.
  if (detail > 0 && target instanceof Element)
    target.closest<HTMLElement>('tbody :is(button, input[type=checkbox])')?.blur();
}
