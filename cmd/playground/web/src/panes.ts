// The views beside the editor: one, or two at once.

import { bar, button, checkbox, el, messageOf } from "./dom";
import type { Page } from "./page";
import { Cancelled } from "./runner";
import type { View } from "./views/view";

class Pane {
  readonly element: HTMLElement;
  private readonly failure = el("p", { className: "failure", role: "alert" });
  private asked = 0;

  constructor(readonly view: View) {
    this.element = el("section", { id: view.id, className: "pane", ariaLabel: view.title }, this.failure, view.element);
  }

  /** The pane is marked as busy until it shows the present state. */
  async refresh(): Promise<void> {
    const turn = ++this.asked;
    this.element.ariaBusy = "true";
    let failure = "";
    try {
      await this.view.refresh();
    } catch (error) {
      if (error instanceof Cancelled) return;
      failure = messageOf(error);
    }
    if (turn !== this.asked) return;
    this.failure.textContent = failure;
    this.element.ariaBusy = "false";
  }
}

export function panes(page: Page, views: View[]): HTMLElement {
  const all = views.map((view) => new Pane(view));
  const shown = () => {
    const chosen = page
      .setting("views", "")
      .split(",")
      .flatMap((id) => all.filter((pane) => pane.view.id === id));
    return chosen.length > 0 ? chosen : all.slice(0, 1);
  };
  const show = (...chosen: (View | undefined)[]) =>
    page.set("views", [...new Set(chosen)].map((view) => view?.id).join(), false);
  const [twoLabel, two] = checkbox("Two at once", (isOn) => {
    const present = shown().at(-1)?.view;
    show(...(isOn ? [present, views.find((view) => view !== present)] : [present]));
  });
  const tabs = views.map((view) =>
    button(view.title, () => {
      if (!two.checked) show(view);
      else if (!shown().some((pane) => pane.view === view)) show(shown().at(-1)?.view, view);
    }),
  );
  page.onChange.push(() => {
    two.checked = shown().length > 1;
    all.forEach((pane, i) => {
      pane.element.hidden = !shown().includes(pane);
      tabs[i]?.setAttribute("aria-pressed", String(!pane.element.hidden));
      if (!pane.element.hidden) void pane.refresh();
    });
  });
  page.onMark.push((mark) => {
    for (const pane of shown()) if (pane.element.ariaBusy !== "true") pane.view.light?.(mark);
  });
  const chooser = bar(el("nav", { className: "tabs", ariaLabel: "Views" }, ...tabs), twoLabel);
  return el("div", { id: "views", className: "stack" }, chooser, ...all.map((pane) => pane.element));
}
