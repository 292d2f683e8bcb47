// A list of lines, each about some part of the source. Only those in sight are in the document.

import { el } from "./dom";
import type { Mark, Page } from "./page";
import type { Row } from "./protocol";

/** Returns the index of the row whose span fits a mark most closely, or -1. */
export function closest(rows: Row[], mark: Mark): number {
  const [file, from = 0, to = 0] = mark[0] ?? [];
  let [best, least] = [-1, Number.POSITIVE_INFINITY];
  rows.forEach(({ spans = [] }, index) => {
    for (const span of spans) {
      // A cursor between two tokens belongs to the second.
      const slack = span[2] - span[1] + (span[2] === from ? 20 : 0);
      if (span[0] === file && span[1] <= from && to <= span[2] && slack < least) [best, least] = [index, slack];
    }
  });
  if (best >= 0) return best;
  return rows.findIndex(({ spans = [] }) => spans.some((span) => span[0] === file && from <= span[1] && span[2] <= to));
}

export class Rows {
  readonly element: HTMLElement;
  private readonly sheet = el("div", { className: "sheet", role: "none" });
  private rows: Row[] = [];
  private chosen = -1;
  private isChoosing = false;

  constructor(
    private readonly page: Page,
    private readonly name: string,
  ) {
    this.element = el("div", { className: "rows", role: "listbox", ariaLabel: name, tabIndex: 0 }, this.sheet);
    this.element.onscroll = () => this.paint();
    this.element.onkeydown = (event) => this.move(event);
    new ResizeObserver(() => this.paint()).observe(this.element);
  }

  show(rows: Row[]): void {
    this.rows = rows;
    this.light(this.page.mark);
  }

  light(mark: Mark): void {
    if (this.isChoosing) return;
    const isSame = mark.length > 0 && JSON.stringify(this.rows[this.chosen]?.spans) === JSON.stringify(mark);
    this.select(isSame ? this.chosen : closest(this.rows, mark));
  }

  private choose(index: number): void {
    this.isChoosing = true;
    this.page.light(this.rows[index]?.spans ?? []);
    this.isChoosing = false;
    this.select(index);
  }

  private select(index: number): void {
    this.chosen = index;
    const [box, height] = [this.element, this.rowHeight()];
    this.sheet.style.height = `${this.rows.length * height}px`;
    const top = index * height;
    if (index >= 0 && (top < box.scrollTop || top + height > box.scrollTop + box.clientHeight)) {
      box.scrollTop = top - box.clientHeight / 2;
    }
    this.paint();
  }

  private rowHeight(): number {
    return Number.parseFloat(getComputedStyle(this.element).lineHeight) || 20;
  }

  private move(event: KeyboardEvent): void {
    const [screen, all] = [Math.floor(this.element.clientHeight / this.rowHeight()), this.rows.length];
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: screen,
      PageUp: -screen,
      End: all,
      Home: -all,
    };
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.choose(Math.max(0, Math.min(all - 1, this.chosen + step)));
  }

  private paint(): void {
    const [height, margin] = [this.rowHeight(), 10];
    const first = Math.max(0, Math.floor(this.element.scrollTop / height) - margin);
    const inSight = this.rows.slice(first, first + Math.ceil(this.element.clientHeight / height) + 2 * margin);
    Object.assign(this.sheet.style, { height: `${this.rows.length * height}px`, paddingTop: `${first * height}px` });
    this.sheet.replaceChildren(...inSight.map((row, i) => this.line(row, first + i)));
    this.element.setAttribute("aria-activedescendant", this.chosen < 0 ? "" : `${this.name}-${this.chosen}`);
  }

  private line({ text, tone = "plain" }: Row, index: number): HTMLElement {
    const [id, ariaSelected] = [`${this.name}-${index}`, String(index === this.chosen)];
    return el(
      "div",
      { id, role: "option", ariaSelected, className: `tone-${tone}`, onclick: () => this.choose(index) },
      text || " ",
    );
  }
}
