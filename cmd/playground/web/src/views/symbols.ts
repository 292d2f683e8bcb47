import type { Page } from "../page";
import { rowsView, type View } from "./view";

export function symbolsView(page: Page): View {
  return rowsView(page, "symbols", "Symbols", "One entry for each spelling, reserved words first.", "symbols.txt");
}
