import type { Page } from "../page";
import { rowsView, type View } from "./view";

export function tokensView(page: Page): View {
  return rowsView(
    page,
    "tokens",
    "Tokens",
    "What the scanner sees. A serial is a word's number in the symbol table.",
    "tokens.jsonl",
  );
}
