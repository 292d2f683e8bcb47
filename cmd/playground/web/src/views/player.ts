// Plays a film: pictures and their working, a step at a time.
import { bar, button, el } from "../dom";
import type { Film } from "../lab-protocol";
import { Picture } from "../picture";
import { applyLook } from "./look";

export class Player {
  readonly element: HTMLElement;
  private readonly slider = el("input", { type: "range", min: "0", ariaLabel: "Step" });
  private readonly counter = el("span", {});
  private readonly caption = el("p", { className: "lab-caption", ariaLive: "polite" });
  private readonly figures = el("div", {});
  private readonly working = el("pre", { className: "lab-working", tabIndex: 0 });
  private film: Film = { pictures: [], working: [], steps: [] };
  private drawings: SVGSVGElement[] = [];

  /** The player only asks for a step; it moves when it is told to show one. */
  constructor(private readonly seek: (step: number) => void) {
    this.slider.addEventListener("input", () => seek(this.slider.valueAsNumber));
    const first = button("First", () => seek(0));
    const back = button("Back", () => this.move(-1));
    const next = button("Next", () => this.move(1));
    const controls = el(
      "div",
      { className: "lab-steps" },
      bar(first, back, next, this.slider, this.counter),
      this.caption,
    );
    this.element = el("div", { className: "lab-result" }, controls, this.figures, this.working);
  }

  load(film: Film, drawings: SVGSVGElement[]): void {
    this.film = film;
    this.drawings = drawings;
    this.slider.max = String(film.steps.length - 1);
    this.figures.replaceChildren(...drawings.map((svg, i) => figure(film.pictures[i]?.title ?? "", svg)));
    this.working.replaceChildren(...film.working.map((line) => el("span", {}, `${line}\n`)));
  }

  /** Shows a step or, if the film has no such step, the last. */
  show(wanted: number): void {
    const index = this.film.steps[wanted] ? wanted : this.film.steps.length - 1;
    const step = this.film.steps[index];
    if (!step) return;
    this.slider.value = String(index);
    this.counter.textContent = `${index + 1} of ${this.film.steps.length}`;
    this.caption.textContent = step.caption;
    for (const [i, svg] of this.drawings.entries()) applyLook(svg, step.looks[i] ?? { rows: 0 });
    this.markLine(step.line);
  }

  private move(by: number): void {
    const step = this.slider.valueAsNumber + by;
    if (this.film.steps[step]) this.seek(step);
  }

  private markLine(current: number): void {
    for (const [i, line] of this.working.querySelectorAll("span").entries()) {
      line.classList.toggle("current", i === current);
      // Only the working scrolls, so that the buttons stay under the pointer.
      if (i === current) this.working.scrollTop = line.offsetTop - this.working.clientHeight / 2;
    }
  }
}

function figure(title: string, svg: SVGSVGElement): HTMLElement {
  const picture = new Picture(() => `${title}.svg`);
  picture.show(svg);
  picture.element.querySelector(".bar")?.prepend(el("strong", { className: "about" }, title));
  return picture.element;
}
