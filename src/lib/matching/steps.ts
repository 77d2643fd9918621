/** Work that can pause: it yields the share that is done, every few milliseconds. */
export type Steps<Result> = Generator<number, Result>;

/** The same work, with each value that it yields converted. */
export function* mapSteps<From, To, Result>(
  steps: Generator<From, Result>,
  convert: (value: From) => To
): Generator<To, Result> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield convert(step.value);
  return step.value;
}

/** Runs the work to its end without a pause. */
export function drain<Value, Result>(
  steps: Generator<Value, Result>,
  onStep?: (value: Value) => void
): Result {
  let step = steps.next();
  for (; !step.done; step = steps.next()) onStep?.(step.value);
  return step.value;
}
