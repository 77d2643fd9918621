/**
 * All that takes long to work out from an alignment, by name, as plain data. Given to another matcher
 * with the same alignment, in another thread or from a file, it spares that one the work.
 */
export type Kept = Map<string, unknown>;

/** Gives what is kept under the name, which it builds if there is none. */
export type Keep = <Data>(name: string, build: () => Data) => Data;

export const keeping =
  (kept: Kept): Keep =>
  <Data>(name: string, build: () => Data): Data => {
    if (!kept.has(name)) kept.set(name, build());
    return kept.get(name) as Data;
  };
