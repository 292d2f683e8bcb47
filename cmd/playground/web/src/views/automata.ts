// A pattern's NFA, DFA and minimal DFA: how each is made, and how it reads a string.
import "../lab.css";
import { el } from "../dom";
import type { AutomataRequest, Film } from "../lab-protocol";
import type { Page } from "../page";
import { choices, field, notes, textBox } from "./fields";
import { Player } from "./player";
import type { View } from "./view";

const stages = { nfa: "NFA", dfa: "DFA", min: "Minimal DFA" };
const notations = { lex: "Lex: a|b", textbook: "Textbook: a+b" };
const films = { construction: "The construction", walk: "The string" };

export function automataView(page: Page): View {
  return new AutomataView(page);
}

function controls(page: Page) {
  return {
    pattern: field(page, "pattern", "Pattern", textBox(), "(a|b)*abb"),
    notation: field(page, "notation", "Notation", choices(notations), "lex"),
    alphabet: field(page, "alphabet", "Alphabet, for Σ", textBox(), "ab"),
    stage: field(page, "stage", "Automaton", choices(stages), "nfa"),
    film: field(page, "film", "Step through", choices(films), "construction"),
    text: field(page, "string", "String", textBox(), "ababb"),
  };
}

class AutomataView implements View {
  readonly id = "automata";
  readonly title = "Automata";
  readonly element: HTMLElement;
  private readonly fields: ReturnType<typeof controls>;
  private readonly player: Player;
  private readonly advice = el("div", {});
  /** The last drawings, so that typing a string lays nothing out again. */
  private drawn = new Map<string, SVGSVGElement>();
  private loaded = ""; // the question that the player's film answers
  private turn = 0;

  constructor(private readonly page: Page) {
    this.fields = controls(page);
    this.player = new Player((step) => page.set("step", String(step)));
    const form = el("div", { className: "lab-fields" }, ...Object.values(this.fields).map((f) => f.element));
    form.addEventListener("input", () => page.set("step", "last"));
    this.fields.text.element.addEventListener("input", () => page.set("film", "walk"));
    this.element = el("div", { className: "lab" }, form, this.advice, this.player.element);
  }

  async refresh(): Promise<void> {
    const turn = ++this.turn;
    const request = this.request();
    const isWalk = this.fields.film.read() === "walk";
    const question = JSON.stringify([request, isWalk]);
    if (question !== this.loaded) {
      this.loaded = "";
      this.advice.replaceChildren();
      const answer = await this.page.ask("automata", request);
      const film = isWalk ? answer.walk : answer.construction;
      const drawn = await this.draw(film);
      if (turn !== this.turn) return;
      this.advice.replaceChildren(...notes(answer.advice));
      this.player.load(film, drawn);
      this.loaded = question;
    }
    this.player.show(Number(this.page.setting("step", "last")));
  }

  private request(): AutomataRequest {
    const { pattern, notation, alphabet, stage, text } = this.fields;
    const textbook = notation.read() === "textbook";
    alphabet.element.hidden = !textbook;
    return { pattern: pattern.read(), textbook, alphabet: alphabet.read(), stage: stage.read(), text: text.read() };
  }

  private async draw(film: Film): Promise<SVGSVGElement[]> {
    const drawn = new Map<string, SVGSVGElement>();
    for (const { title, dot } of film.pictures) {
      drawn.set(title + dot, this.drawn.get(title + dot) ?? (await this.page.draw(dot, this.id)));
    }
    this.drawn = drawn;
    return [...drawn.values()];
  }
}
