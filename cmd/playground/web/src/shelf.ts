// Saved work. Each piece has a key of its own, so neither a link nor another tab writes over it.

import { parseState, type State } from "./state";

const prefix = "tokdump:";

/** A key ends with the time of its last change, so the newest sorts last. */
function newKey(): string {
  return prefix + Date.now();
}

export class Shelf {
  /** Where this tab's work is; none until it has been edited. */
  private key?: string;

  /** Returns what this tab showed before a reload, or else the newest work. */
  resume(): State | undefined {
    try {
      const shown = sessionStorage.getItem(`${prefix}state`);
      if (shown === null) return this.take(this.others()[0]?.[0] ?? "");
      this.key = sessionStorage.getItem(`${prefix}key`) || undefined;
      return parseState(shown);
    } catch {
      return undefined; // save tells if the browser keeps nothing
    }
  }

  /** Makes the next edit start a new piece of work. */
  leave(): void {
    this.key = undefined;
  }

  take(key: string): State {
    const state = parseState(localStorage.getItem(key) ?? "");
    this.key = key;
    return state;
  }

  /** Moves the work to a new key. If two tabs hold the same work, each thus keeps its own changes. */
  save(state: State, isEdit: boolean): void {
    const json = JSON.stringify(state);
    if (isEdit) {
      const key = newKey();
      localStorage.setItem(key, json);
      if (key !== this.key) this.discard();
      this.key = key;
    }
    sessionStorage.setItem(`${prefix}state`, json);
    sessionStorage.setItem(`${prefix}key`, this.key ?? "");
  }

  discard(): void {
    if (this.key) localStorage.removeItem(this.key);
    this.leave();
  }

  /** Returns the other pieces of work with their labels, the newest first. */
  others(): [key: string, label: string][] {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix) && key !== this.key);
      return keys
        .sort()
        .reverse()
        .map((key) => [key, labelOf(key)]);
    } catch {
      return [];
    }
  }
}

function labelOf(key: string): string {
  const name = /"name":"([^"]{1,40})/.exec(localStorage.getItem(key) ?? "")?.[1];
  return `${name}, ${new Date(Number(key.slice(prefix.length))).toLocaleString()}`;
}
