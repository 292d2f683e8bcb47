// The editor. Its colours and marks come from the front end; it knows no language.

import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from "@codemirror/commands";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Range, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from "@codemirror/view";
import type { Change, Mark, Page } from "./page";
import type { Checked, Edit, Mistake, SourceFile } from "./protocol";

/** A layer of decorations, which moves with the text until it is replaced. */
function layer() {
  const effect = StateEffect.define<Range<Decoration>[]>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(old, transaction) {
      for (const each of transaction.effects) if (each.is(effect)) return Decoration.set(each.value, true);
      return old.map(transaction.changes);
    },
    provide: (self) => EditorView.decorations.from(self),
  });
  return { effect, field };
}

const colours = layer();
const lights = layer();
const lit = Decoration.mark({ class: "lit" });

export class Editor {
  readonly view = new EditorView();
  /** Each file keeps its cursor and history while another is open. */
  private readonly states = new WeakMap<SourceFile, EditorState>();
  private file?: SourceFile;
  /** The mistakes of the text as it is now. The offsets of earlier ones would repair the wrong place. */
  private current: Mistake[] = [];

  constructor(private readonly page: Page) {
    page.onChange.push((change) => this.follow(change));
    page.onMark.push((mark, isCursor) => this.light(mark, isCursor));
  }

  show({ colours: classes, mistakes = [] }: Pick<Checked, "colours" | "mistakes">): void {
    const ranges: Range<Decoration>[] = [];
    for (const [name, offsets] of Object.entries(classes)) {
      const colour = Decoration.mark({ class: `tone-${name}` });
      for (let i = 0; i < offsets.length; i += 2) ranges.push(...this.range(colour, offsets[i], offsets[i + 1]));
    }
    this.current = mistakes;
    const diagnostics = mistakes.flatMap((mistake) => this.diagnostic(mistake));
    this.view.dispatch({ effects: colours.effect.of(ranges) }, setDiagnostics(this.view.state, diagnostics));
  }

  /** Makes a repair as one step of the history. */
  repair(mistake: Mistake): void {
    const [first] = mistake.repair ?? [];
    if (!first || !this.current.includes(mistake)) return;
    this.open(first.span[0]);
    const changes = mistake.repair?.map(({ span: [, from, to], text }: Edit) => ({ from, to, insert: text }));
    const selection = { anchor: first.span[1] };
    this.view.dispatch({ changes, selection, scrollIntoView: true, annotations: isolateHistory.of("full") });
    this.view.focus();
  }

  undo(): void {
    undo(this.view);
  }

  private open(index: number): void {
    const name = this.page.state.files[index]?.name;
    if (name === undefined || name === this.page.state.open) return;
    this.page.state.open = name;
    this.page.changed("choice");
  }

  private follow(change: Change): void {
    if (change !== "choice") this.current = [];
    const file = this.page.source();
    if (file === this.file) return;
    if (this.file) this.states.set(this.file, this.view.state);
    this.file = file;
    this.view.setState(this.states.get(file) ?? this.newState(file.text));
  }

  private newState(doc: string): EditorState {
    const extensions = [
      [lineNumbers(), lintGutter(), highlightSpecialChars(), history(), colours.field, lights.field],
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]), // Tab is left to move the focus
      EditorView.contentAttributes.of({ "aria-label": "Source" }),
      EditorView.updateListener.of((update) => this.report(update)),
    ];
    return EditorState.create({ doc, extensions });
  }

  private report({ docChanged, selectionSet, state }: ViewUpdate): void {
    if (docChanged) {
      this.page.source().text = state.doc.toString();
      this.page.changed("edit");
    }
    const { from, to } = state.selection.main;
    if (docChanged || selectionSet) this.page.light([[this.page.index(), from, to]], true);
  }

  private light(mark: Mark, isCursor: boolean): void {
    const [first] = mark;
    const spans = isCursor ? [] : mark;
    if (first && !isCursor) this.open(first[0]);
    const ranges = spans.flatMap(([file, from, to]) => (file === this.page.index() ? this.range(lit, from, to) : []));
    const scroll = first && !isCursor ? [EditorView.scrollIntoView(this.within(first[1]))] : [];
    this.view.dispatch({ effects: [lights.effect.of(ranges), ...scroll] });
  }

  private within(offset: number): number {
    return Math.min(offset, this.view.state.doc.length);
  }

  private range(decoration: Decoration, from = 0, to = 0): Range<Decoration>[] {
    return from < this.within(to) ? [decoration.range(from, this.within(to))] : [];
  }

  private diagnostic(mistake: Mistake): Diagnostic[] {
    const [file, from = 0, to = 0] = mistake.spans?.[0] ?? [];
    if (file !== this.page.index()) return [];
    const actions = mistake.repair ? [{ name: "Repair", apply: () => this.repair(mistake) }] : [];
    return [
      { from: this.within(from), to: this.within(to), severity: mistake.severity, message: mistake.message, actions },
    ];
  }
}
