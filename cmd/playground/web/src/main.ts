// Puts the page together.

import "./style.css";
import { el, messageOf } from "./dom";
import { Editor } from "./editor";
import { first } from "./examples";
import { filesBar } from "./files";
import { readLink } from "./link";
import { mistakesPanel } from "./mistakes";
import { Page } from "./page";
import { panes } from "./panes";
import { Toolbar } from "./toolbar";
import { allViews } from "./views";

const page = new Page(structuredClone(first));
const editor = new Editor(page);
const toolbar = new Toolbar(page);
const mistakes = mistakesPanel(page, editor, (checked) => page.attempt(toolbar.show(checked)));
const source = el("div", { id: "source", className: "stack" }, filesBar(page, editor), editor.view.dom, mistakes);
document.body.replaceChildren(toolbar.element, page.notice, el("main", {}, source, panes(page, allViews(page))));
page.changed("replace");

/** The link leaves the address, or a reload would put it in place of the edits made since. */
async function followLink(): Promise<void> {
  const { hash, pathname, search } = location;
  if (hash.length <= 1) return;
  try {
    page.replace(await readLink(hash));
    if (page.shelf.others().length > 0) page.tell("The link is open. What you wrote before is under Earlier work.");
  } catch (error) {
    page.tell(`The link could not be opened: ${messageOf(error)}. Your own work is unchanged.`);
  }
  history.replaceState(null, "", pathname + search);
}

addEventListener("hashchange", followLink);
void followLink();
