import type { Page } from "../page";
import { rowsView, type View } from "./view";

export function listingView(page: Page): View {
  return rowsView(
    page,
    "listing",
    "Listing",
    "Each line with its tokens and mistakes, as tokdump prints it.",
    "listing.txt",
  );
}
