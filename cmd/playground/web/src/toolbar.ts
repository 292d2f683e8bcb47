// The bar at the top: examples, earlier work, language and dialect, the link, and the look.

import { bar, button, el, fill, menu } from "./dom";
import { examples } from "./examples";
import { linkTo } from "./link";
import type { Page } from "./page";
import type { Checked, Language } from "./protocol";

type Choice = [value: string, label: string];

export class Toolbar {
  readonly element: HTMLElement;
  private readonly example = menu("Examples", (title) => this.openExample(title));
  private readonly earlier = menu("Earlier work", (key) => this.openEarlier(key));
  private readonly language = menu("Language", (name) => this.choose(name, ""));
  private readonly dialect = menu("Dialect", (name) => this.choose(this.page.state.language, name));
  private languages: Language[] = [];
  private guessed?: Checked;

  constructor(private readonly page: Page) {
    fill(this.example, [["", "Examples…"], ...same(Object.keys(examples))], "");
    const link = button("Link", () => page.attempt(this.share()));
    const title = el("h1", {}, "tokdump");
    this.element = el(
      "header",
      {},
      bar(title, this.example, this.earlier, this.language, this.dialect, link, ...look()),
    );
    page.onChange.push(() => this.showChoices());
  }

  /** Shows what was guessed. */
  async show(checked: Checked): Promise<void> {
    if (this.languages.length === 0) this.languages = await this.page.ask("languages", null);
    this.showChoices(checked);
  }

  private showChoices(checked = this.guessed): void {
    this.guessed = checked;
    const { language, dialect } = this.page.state;
    const guess = (what: string, chosen: string, found?: string): Choice => [
      "",
      chosen || !found ? `Guess ${what}` : `${found} (guessed)`,
    ];
    const dialects = this.languages.find(({ name }) => name === (language || checked?.language))?.dialects ?? [];
    fill(
      this.language,
      [guess("language", language, checked?.language), ...same(this.languages.map(({ name }) => name))],
      language,
    );
    fill(this.dialect, [guess("dialect", dialect, checked?.dialect), ...same(dialects)], dialect);
    fill(this.earlier, [["", "Earlier work…"], ...this.page.shelf.others(), ["delete", "Delete the present work"]], "");
  }

  private choose(language: string, dialect: string): void {
    Object.assign(this.page.state, { language, dialect });
    this.page.changed("choice", true);
  }

  private openExample(title: string): void {
    const example = examples[title];
    this.example.value = "";
    if (example) this.page.replace(structuredClone(example));
  }

  private openEarlier(key: string): void {
    this.earlier.value = "";
    if (key !== "delete") {
      this.page.attempt((async () => this.page.replace(this.page.shelf.take(key), key))());
    } else if (confirm("Delete the files that are open now?")) {
      this.page.shelf.discard();
      this.openExample(Object.keys(examples)[0] ?? "");
    }
  }

  private async share(): Promise<void> {
    const value = await linkTo(this.page.state);
    const field = el("input", { value, readOnly: true, ariaLabel: "Link" });
    this.page.tell(
      "This link holds the files and the views:",
      field,
      button("Copy", () => this.page.attempt(copy(field))),
    );
    field.select();
  }
}

async function copy(field: HTMLInputElement): Promise<void> {
  field.select();
  if (navigator.clipboard) await navigator.clipboard.writeText(field.value);
  else document.execCommand("copy"); // a host without https has no clipboard
}

function same(names: string[]): Choice[] {
  return names.map((name) => [name, name]);
}

/** The look belongs to the room, so a link does not hold it. */
function look(): HTMLElement[] {
  const root = document.documentElement;
  const isDark = () =>
    (root.style.colorScheme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "")) === "dark";
  const scheme = button("Light/dark", () => root.style.setProperty("color-scheme", isDark() ? "light" : "dark"));
  const size = button("Large text", () => {
    size.ariaPressed = String(root.classList.toggle("large"));
  });
  size.ariaPressed = "false";
  return [scheme, size];
}
