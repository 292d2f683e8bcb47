import type { Page } from "../page";
import { rowsView, type View } from "./view";

export function scopesView(page: Page): View {
  return rowsView(
    page,
    "scopes",
    "Scopes",
    "The declarations, block by block, and then the type of each expression.",
    "scopes.txt",
  );
}
