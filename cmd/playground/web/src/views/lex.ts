// A Lex specification's scan of the editor's text, as lexlab trace prints it.
import "../lab.css";
import { el } from "../dom";
import type { Match } from "../lab-protocol";
import type { Mark, Page } from "../page";
import { choices, field, notes, textArea } from "./fields";
import type { View } from "./view";

const example = String.raw`digit   [0-9]
%%
{digit}+               return INTEGER;
{digit}+"."{digit}+    return REAL;  /* in 1..10, "1." starts like one */
".."                   return RANGE;
[A-Za-z]+              return WORD;
"{"[^}]*"}"            ;  /* a comment */
[ \t\r\n]+             ;
[[:punct:]]            return SIGN;
`;

const recoveries = { first: "Delete the first character", read: "Delete all that was read" };
const filters = { all: "Every match", backups: "Only backups" };

export function lexView(page: Page): View {
  const spec = field(page, "spec", "Lex specification, to scan the editor's text", textArea(10), example);
  const recovery = field(page, "recover", "Where no rule matches", choices(recoveries), "first");
  const filter = field(page, "matches", "Show", choices(filters), "all");
  const form = el("div", { className: "lab-fields" }, recovery.element, filter.element);
  const result = el("div", { className: "lab-result" });
  const element = el("div", { className: "lab" }, spec.element, form, result);
  let matches: Match[] = [];

  async function refresh(): Promise<void> {
    const answer = await page.ask("lex", {
      spec: spec.read(),
      text: page.source().text,
      deleteRead: recovery.read() === "read",
      onlyBackups: filter.read() === "backups",
    });
    matches = answer.matches;
    result.replaceChildren(
      ...notes(answer.warnings),
      el("p", { className: "lab-caption" }, answer.summary),
      trace(matches, (match) => page.choose(match)),
    );
  }

  function light([span]: Mark): void {
    const chosen = matches.findIndex(({ from, to }) => span?.[0] === page.index() && from <= span[1] && span[1] < to);
    for (const [i, entry] of result.querySelectorAll("button").entries()) {
      if (entry.classList.toggle("lit", i === chosen)) reveal(entry, element);
    }
  }

  return { id: "lex", title: "Lex", element, refresh, light };
}

/** Scrolls only the frame: on a phone, scrollIntoView would take the editor out of sight. */
function reveal(entry: HTMLElement, frame: HTMLElement): void {
  const [inner, outer] = [entry.getBoundingClientRect(), frame.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) frame.scrollTop += inner.top - outer.top - outer.height / 3;
}

/** The list is one stop for Tab; the arrow keys move within it. */
function trace(matches: Match[], choose: (match: Match) => void): HTMLElement {
  const entries = matches.map((match) => entry(match, choose));
  entries[0]?.setAttribute("tabindex", "0");
  const list = el("div", { className: "lab-trace" }, ...entries);
  list.addEventListener("keydown", moveFocus);
  return list;
}

function entry(match: Match, choose: (match: Match) => void): HTMLElement {
  const lines = match.lines.map((line, i) => el(i > 0 && i === match.backup ? "mark" : "span", {}, `${line}\n`));
  const element = el("button", { type: "button", tabIndex: -1 }, ...lines);
  element.classList.toggle("backup", match.backup > 0);
  element.classList.toggle("illegal", match.illegal);
  element.addEventListener("click", () => choose(match));
  return element;
}

function moveFocus(event: KeyboardEvent): void {
  const here = document.activeElement;
  const neighbours: Record<string, Element | null | undefined> = {
    ArrowDown: here?.nextElementSibling,
    ArrowUp: here?.previousElementSibling,
  };
  const next = neighbours[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
  next.click();
}
