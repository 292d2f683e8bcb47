// A frame for a drawing, which can be zoomed and downloaded.

import { bar, button, download, el } from "./dom";

export class Picture {
  readonly element: HTMLElement;
  private readonly frame = el("div", { className: "picture", tabIndex: 0, role: "group", ariaLabel: "Picture" });
  private svg?: SVGSVGElement;
  private saved = "";
  /** Undefined while the drawing is fitted to the frame. */
  private scale?: number;

  constructor(fileName: () => string) {
    const save = button("Download picture", () => download(fileName(), this.saved, "image/svg+xml"));
    const zoom = (label: string, factor?: number) => button(label, () => this.zoom(factor));
    this.element = el(
      "div",
      { className: "stack" },
      bar(zoom("Smaller", 0.8), zoom("Larger", 1.25), zoom("Fit"), save),
      this.frame,
    );
  }

  show(svg: SVGSVGElement): void {
    this.svg = svg;
    this.saved = new XMLSerializer().serializeToString(svg);
    this.frame.replaceChildren(svg);
    this.resize();
  }

  private zoom(factor?: number): void {
    if (!this.svg) return;
    this.scale = factor && (factor * this.svg.getBoundingClientRect().width) / this.svg.viewBox.baseVal.width;
    this.resize();
  }

  /** A fitted drawing is not shrunk past reading; it scrolls. */
  private resize(): void {
    if (!this.svg) return;
    const { width } = this.svg.viewBox.baseVal;
    this.svg.style.width = this.scale ? `${width * this.scale}px` : `clamp(${width * 0.75}px, 100%, ${width * 1.4}px)`;
  }
}
