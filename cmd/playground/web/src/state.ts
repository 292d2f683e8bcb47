// All that a link or a saved work holds.

import type { Program, SourceFile } from "./protocol";

export interface State extends Program {
  version: 1;
  /** The views that are shown, and their choices. */
  settings: Record<string, string>;
}

export function newState(files: [SourceFile, ...SourceFile[]], settings: Record<string, string> = {}): State {
  return { version: 1, files, open: files[0].name, language: "", dialect: "", settings };
}

/** Reads a state that may have come from anywhere. */
export function parseState(json: string): State {
  const { version, files, open, language, dialect, settings }: Partial<State> = JSON.parse(json);
  if (typeof version === "number" && version > 1) throw new Error("it is from a later version of the playground");
  const isText = (value: unknown): value is string => typeof value === "string";
  const isWhole =
    Array.isArray(files) &&
    files.every((file) => isText(file?.name) && isText(file.text)) &&
    new Set(files.map((file) => file.name)).size === files.length &&
    files.some((file) => file.name === open) &&
    settings instanceof Object &&
    Object.values(settings).every(isText);
  if (!isWhole || !isText(open) || !isText(language) || !isText(dialect)) throw new Error("it holds no program");
  const asInEditor = files.map(({ name, text }) => ({ name, text: text.replace(/\r\n?/g, "\n") }));
  return { version: 1, files: asInEditor, open, language, dialect, settings };
}
