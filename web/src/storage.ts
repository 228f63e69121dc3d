// State that survives a reload. It stays in this browser.

import { useState } from "preact/hooks";

const PREFIX = "gumcheck.";

function load<Value>(key: string, isValid: (value: unknown) => value is Value): Value | null {
  try {
    const value: unknown = JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
    return isValid(value) ? value : null;
  } catch {
    return null;
  }
}

/** False if the browser forbids storage, or it is full. */
function save(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Gives the value, its setter, and whether the latest value could be stored. */
export function useStored<Value>(
  key: string,
  initial: Value,
  isValid: (value: unknown) => value is Value,
): [Value, (value: Value) => void, boolean] {
  const [state, setState] = useState(() => ({ value: load(key, isValid) ?? initial, isKept: true }));
  return [state.value, (value) => setState({ value, isKept: save(key, value) }), state.isKept];
}

export function oneOf<Value extends string>(values: readonly Value[]) {
  return (value: unknown): value is Value => values.includes(value as Value);
}
