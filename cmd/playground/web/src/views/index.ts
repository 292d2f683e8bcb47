import type { Page } from "../page";
import { automataView } from "./automata";
import { lexView } from "./lex";
import { listingView } from "./listing";
import { scopesView } from "./scopes";
import { symbolsView } from "./symbols";
import { tokensView } from "./tokens";
import { treeView } from "./tree";
import type { View } from "./view";

/** The views, in the order of the phases. */
export function allViews(page: Page): View[] {
  return [tokensView, symbolsView, listingView, treeView, scopesView, automataView, lexView].map((make) => make(page));
}
