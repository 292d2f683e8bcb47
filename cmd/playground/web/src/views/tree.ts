// The syntax tree, as an outline or a picture.

import { bar, checkbox, el } from "../dom";
import type { Mark, Page } from "../page";
import { Picture } from "../picture";
import type { Row } from "../protocol";
import { closest, Rows } from "../rows";
import { saver, type View } from "./view";

export function treeView(page: Page): View {
  const isOn = (key: string) => page.setting(key, "") === "yes";
  const [fullLabel, full] = checkbox("Full", (on) => page.set("fullTree", on ? "yes" : "", false));
  const [drawnLabel, drawn] = checkbox("Picture", (on) => page.set("treePicture", on ? "yes" : "", false));
  const question = () => ({ program: page.program(), view: "tree", full: full.checked });
  const about = el("span", { className: "about" });
  const outline = new Rows(page, "tree");
  const picture = new Picture(() => `${page.state.open}.tree.svg`);
  let shown = { dot: "", rows: [] as Row[], isPart: false };

  async function draw(): Promise<void> {
    const answer = await page.ask("picture", { ...question(), focus: page.mark[0] }, "tree");
    const svg = await page.draw(answer.dot, "tree");
    answer.rows.forEach((row, i) => {
      nodeOf(svg, i)?.addEventListener("click", () => page.light(row.spans ?? []));
    });
    picture.show(svg);
    shown = answer;
    lightNode(page.mark);
  }

  function lightNode(mark: Mark): boolean {
    const index = closest(shown.rows, mark);
    picture.element.querySelector(".lit")?.classList.remove("lit");
    const node = nodeOf(picture.element, index);
    node?.classList.add("lit");
    const frame = node?.closest(".picture");
    if (node && frame) reveal(node.getBoundingClientRect(), frame);
    return index >= 0;
  }

  return {
    id: "tree",
    title: "Tree",
    element: el(
      "div",
      { className: "stack" },
      bar(drawnLabel, fullLabel, about, saver(page, "Download", "tree.txt", question)),
      outline.element,
      picture.element,
    ),
    async refresh() {
      full.checked = isOn("fullTree");
      drawn.checked = outline.element.hidden = isOn("treePicture");
      picture.element.hidden = !drawn.checked;
      if (drawn.checked) await draw();
      else outline.show(await page.ask("show", question(), "tree"));
      about.textContent = drawn.checked && shown.isPart ? "The tree is large, so this is the part at the cursor." : "";
    },
    light(mark) {
      if (!drawn.checked) outline.light(mark);
      else if (!lightNode(mark) && shown.isPart) page.changed("choice");
    },
  };
}

/** Graphviz numbers the nodes in the order in which they were written, which is that of the rows. */
function nodeOf(drawing: Element, index: number): Element | null {
  return drawing.querySelector(`#node${index + 1}`);
}

/** Scrolls the frame alone; scrollIntoView would also move a phone's page away from the editor. */
function reveal(node: DOMRect, frame: Element): void {
  const box = frame.getBoundingClientRect();
  if (node.left < box.left || node.right > box.right) frame.scrollLeft += node.left - box.left - box.width / 2;
  if (node.top < box.top || node.bottom > box.bottom) frame.scrollTop += node.top - box.top - box.height / 2;
}
