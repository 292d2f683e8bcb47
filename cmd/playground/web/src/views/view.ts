import { bar, button, download, el } from "../dom";
import type { Mark, Page } from "../page";
import type { Question } from "../protocol";
import { Rows } from "../rows";

export interface View {
  id: string;
  title: string;
  element: HTMLElement;
  /** Shows the present state. It is called only while the view is in sight; what it throws is displayed. */
  refresh(): Promise<void>;
  light?(mark: Mark): void;
}

/** A button that saves what a command would print. */
export function saver(page: Page, label: string, suffix: string, question: () => Question): HTMLElement {
  const save = async () => download(`${page.state.open}.${suffix}`, await page.ask("print", question()));
  return button(label, () => page.attempt(save()));
}

/** A view that is only rows. */
export function rowsView(page: Page, id: string, title: string, about: string, suffix: string): View {
  const rows = new Rows(page, id);
  const question = () => ({ program: page.program(), view: id });
  const top = bar(el("span", { className: "about" }, about), saver(page, "Download", suffix, question));
  return {
    id,
    title,
    element: el("div", { className: "stack" }, top, rows.element),
    refresh: async () => rows.show(await page.ask("show", question(), id)),
    light: (mark) => rows.light(mark),
  };
}
