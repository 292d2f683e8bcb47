// Controls that are kept in the page's settings, and so in its links.
import { el } from "../dom";
import type { Page } from "../page";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export interface Field {
  element: HTMLElement;
  /** Returns the setting, and shows it, since a link may have changed it. */
  read(): string;
}

export function textBox(): HTMLInputElement {
  return verbatim(el("input", { type: "text" }));
}

export function textArea(rows: number): HTMLTextAreaElement {
  return verbatim(el("textarea", { rows, wrap: "off" }));
}

/** Stops a phone from correcting a pattern as if it were prose. */
function verbatim<T extends HTMLElement>(control: T): T {
  control.spellcheck = false;
  control.setAttribute("autocapitalize", "off");
  control.setAttribute("autocorrect", "off");
  control.setAttribute("autocomplete", "off");
  return control;
}

export function choices(titles: Record<string, string>): HTMLSelectElement {
  return el("select", {}, ...Object.entries(titles).map(([value, title]) => el("option", { value }, title)));
}

export function field(page: Page, key: string, label: string, control: Control, fallback: string): Field {
  control.name = key;
  control.addEventListener("input", () => {
    page.state.settings[key] = control.value;
    page.changed(control instanceof HTMLSelectElement ? "choice" : "edit"); // what is typed is work, to be kept
  });
  return {
    element: el("label", { className: "lab-field" }, el("span", {}, label), control),
    read() {
      const value = page.setting(key, fallback);
      if (control.value !== value) control.value = value;
      if (control.value === "" && control instanceof HTMLSelectElement) control.value = fallback;
      return control.value;
    },
  };
}

export function notes(lines: string[]): HTMLElement[] {
  return lines.map((line) => el("p", { className: "lab-note" }, line));
}
