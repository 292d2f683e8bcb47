// The messages under the editor, as `tokdump check --semantics` words them.

import { button, el, messageOf } from "./dom";
import type { Editor } from "./editor";
import type { Page } from "./page";
import type { Checked, Mistake, Row } from "./protocol";
import { Cancelled } from "./runner";

export function mistakesPanel(page: Page, editor: Editor, onChecked: (checked: Checked) => void): HTMLElement {
  const summary = el("p", { role: "status" }, "Loading the front end…");
  const list = el("ul");
  const panel = el("section", { id: "mistakes", ariaLabel: "Mistakes" }, summary, list);

  const place = (row: Row, className: string) =>
    el("button", { className: `place ${className}`, onclick: () => page.light(row.spans ?? []) }, row.text);

  function item(mistake: Mistake): HTMLElement {
    const repair = mistake.repair ? [button("Repair", () => editor.repair(mistake))] : [];
    const notes = (mistake.notes ?? []).map((note) => place(note, "note"));
    return el("li", {}, el("div", {}, place(mistake, `tone-${mistake.severity}`), ...notes), ...repair);
  }

  let asked = "";
  page.onChange.push(async (change) => {
    const { open, language, dialect } = page.state;
    const choices = [open, language, dialect].join("/");
    if (change === "choice" && choices === asked) return; // only a view has changed
    asked = choices;
    panel.ariaBusy = "true";
    try {
      const checked = await page.ask("check", page.program());
      editor.show(checked);
      summary.textContent = [`${checked.main}: ${count(checked.mistakes ?? [])}`, ...(checked.remarks ?? [])].join(
        " · ",
      );
      list.replaceChildren(...(checked.mistakes ?? []).map(item));
      onChecked(checked);
    } catch (error) {
      if (error instanceof Cancelled) return;
      asked = "";
      editor.show({ colours: {} });
      summary.replaceChildren(el("span", { className: "tone-error" }, messageOf(error)));
      list.replaceChildren();
    }
    panel.ariaBusy = "false";
  });
  return panel;
}

function count(mistakes: Mistake[]): string {
  const counts = ["error", "warning"].flatMap((severity) => {
    const n = mistakes.filter((mistake) => mistake.severity === severity).length;
    return n === 0 ? [] : [`${n} ${severity}${n === 1 ? "" : "s"}`];
  });
  return counts.join(", ") || "no mistakes found";
}
