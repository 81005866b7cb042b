// The browser's storage, for what the page can do without: it may be full, or blocked as in a sandboxed frame.

import { jsonIn } from "./work";

type Area = "localStorage" | "sessionStorage";

export function stored(key: string, area: Area = "localStorage"): unknown {
  try {
    return jsonIn(window[area].getItem(key) ?? "");
  } catch {
    return undefined;
  }
}

/** Says whether it worked. */
export function store(key: string, value: object, area: Area = "localStorage"): boolean {
  try {
    window[area].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
