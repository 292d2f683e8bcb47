// What the parts of the page share: the state, the workers, and what is lit.

import { button, el, messageOf } from "./dom";
import type { Jobs, Program, SourceFile, Span } from "./protocol";
import { Cancelled, Runner } from "./runner";
import { Shelf } from "./shelf";
import type { State } from "./state";

/** What is lit. The first span is the place that was chosen; the rest are such as a name's uses. */
export type Mark = Span[];

/** "replace" is a new state, "edit" a new text, and "choice" any other change. */
export type Change = "replace" | "edit" | "choice";

export class Page {
  readonly shelf = new Shelf();
  readonly notice = el("div", { id: "notice", role: "status" });
  readonly onChange: ((change: Change) => void)[] = [];
  readonly onMark: ((mark: Mark, isCursor: boolean) => void)[] = [];
  state: State;
  mark: Mark = [];
  private readonly engine = new Runner("engine-worker.js", "The analysis");
  private readonly drawing = new Runner("drawing-worker.js", "The drawing");

  constructor(first: State) {
    this.state = this.shelf.resume() ?? first;
  }

  program(): Program {
    const { files, open, language, dialect } = this.state;
    return { files, open, language, dialect };
  }

  /** The index of the file in the editor. */
  index(): number {
    return this.state.files.findIndex((file) => file.name === this.state.open);
  }

  source(): SourceFile {
    return this.state.files[this.index()] ?? { name: "", text: "" };
  }

  setting(key: string, fallback: string): string {
    return this.state.settings[key] ?? fallback;
  }

  /** Changes a setting. Unless it only says what is shown, that is work, and goes on the shelf. */
  set(key: string, value: string, isWork = true): void {
    this.state.settings[key] = value;
    this.changed("choice", isWork);
  }

  /** Shows another state. The present one stays on the shelf, if it was edited. */
  replace(state: State, key?: string): void {
    if (key === undefined) this.shelf.leave();
    this.state = state;
    this.changed("replace");
  }

  changed(change: Change, isWork = change === "edit"): void {
    if (change !== "choice") this.mark = [];
    try {
      this.shelf.save(this.state, isWork);
    } catch {
      this.tell(
        "This browser will not save the work, so a reload would lose it. Save the file, or delete earlier work.",
      );
    }
    for (const listener of this.onChange) listener(change);
  }

  /** Lights spans in the editor and in every view. */
  light(mark: Mark, isCursor = false): void {
    this.mark = mark;
    for (const listener of this.onMark) listener(mark, isCursor);
  }

  /** Lights a part of the file that is in the editor. */
  choose({ from, to }: { from: number; to: number }): void {
    this.light([[this.index(), from, to]]);
  }

  tell(message: string, ...more: Node[]): void {
    const close = button("Close", () => this.notice.replaceChildren());
    this.notice.replaceChildren(el("span", {}, message), ...more, close);
  }

  /** Tells of a failure. */
  attempt(work: Promise<void>): void {
    work.catch((error: unknown) => error instanceof Cancelled || this.tell(messageOf(error)));
  }

  /** Asks the front end. A later question in the same lane cancels this one. */
  async ask<Job extends keyof Jobs>(
    job: Job,
    request: Jobs[Job]["request"],
    lane: string = job,
  ): Promise<Jobs[Job]["answer"]> {
    return JSON.parse(await this.engine.run(lane, { job, request: JSON.stringify(request) }));
  }

  async draw(dot: string, lane = "draw"): Promise<SVGSVGElement> {
    const text = await this.drawing.run(lane, { job: "draw", request: dot });
    const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    if (!(svg instanceof SVGSVGElement)) throw new Error("The picture could not be drawn.");
    return svg;
  }
}
