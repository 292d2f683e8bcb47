// The files that stand together: a tab for each, and ways to add, open, rename and remove one.

import { bar, button, download, el, fill, menu, messageOf } from "./dom";
import type { Editor } from "./editor";
import { toBase64 } from "./link";
import type { Page } from "./page";

/** Twice the front end's limit, since UTF-16 takes twice the room. */
const largestUpload = 1_000_000;

const codePages = [
  "utf-8",
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "cp437",
  "cp850",
  "cp852",
  "cp866",
  "koi8-r",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
];

export function filesBar(page: Page, editor: Editor): HTMLElement {
  const tabs = el("nav", { className: "tabs", ariaLabel: "Files" });
  const encoding = menu("Code page of the files to open", () => {});
  fill(encoding, [["", "Guess code page"], ...codePages.map((name): [string, string] => [name, name])], "");
  const picker = el("input", { type: "file", multiple: true, hidden: true });
  picker.onchange = () => {
    page.attempt(openFiles(page, [...(picker.files ?? [])], encoding.value));
    picker.value = "";
  };
  const actions: Record<string, () => void> = {
    New: () => askName(page, "", (name) => add(page, name, "")),
    Rename: () => askName(page, page.state.open, (name) => rename(page, name)),
    Save: () => download(page.source().name, page.source().text),
    Remove: () => remove(page),
  };
  const more = menu("File", (action) => {
    more.value = "";
    actions[action]?.();
  });
  fill(more, [["", "File…"], ...Object.keys(actions).map((name): [string, string] => [name, name])], "");
  page.onChange.push(() => showTabs(page, tabs));
  return bar(
    tabs,
    more,
    button("Open…", () => picker.click()),
    encoding,
    button("Undo", () => editor.undo()),
    picker,
  );
}

function showTabs(page: Page, tabs: HTMLElement): void {
  const hadFocus = tabs.contains(document.activeElement);
  tabs.replaceChildren();
  for (const { name } of page.state.files) {
    const tab = button(name, () => {
      page.state.open = name;
      page.changed("choice");
    });
    tab.ariaPressed = String(name === page.state.open);
    tabs.append(tab);
    if (hadFocus && name === page.state.open) tab.focus();
  }
}

function isTaken(page: Page, name: string): boolean {
  return page.state.files.some((file) => file.name === name);
}

function askName(page: Page, present: string, use: (name: string) => void): void {
  const name = prompt("The file's name, such as main.pas, list.h or stacks.ads", present)?.trim();
  if (!name || name === present) return;
  if (isTaken(page, name)) page.tell(`There is a file ${name} already.`);
  else use(name);
}

function add(page: Page, name: string, text: string): void {
  page.state.files.push({ name, text });
  page.state.open = name;
  page.changed("edit");
}

function rename(page: Page, name: string): void {
  page.source().name = name;
  page.state.open = name;
  page.changed("edit");
}

function remove(page: Page): void {
  const { files, open } = page.state;
  if (files.length === 1) page.tell("The last file stays. Add another first.");
  if (files.length === 1 || !confirm(`Remove ${open}? Its text will be lost.`)) return;
  files.splice(page.index(), 1);
  page.state.open = files[0]?.name ?? "";
  page.changed("edit");
}

async function openFiles(page: Page, files: File[], encoding: string): Promise<void> {
  const remarks: string[] = [];
  for (const file of files) {
    try {
      remarks.push(...(await openFile(page, file, encoding)));
    } catch (error) {
      remarks.push(`${file.name} was not opened: ${messageOf(error)}`);
    }
  }
  if (remarks.length > 0) page.tell(remarks.join(" · "));
}

async function openFile(page: Page, file: File, encoding: string): Promise<string[]> {
  const { name, size } = file;
  if (size > largestUpload) throw new Error("it is more than the 500 kB that the playground takes");
  const bytes = toBase64(new Uint8Array(await file.arrayBuffer()));
  const { text, remarks = [] } = await page.ask("decode", { name, bytes, encoding });
  if (isTaken(page, name) && !confirm(`Replace the ${name} that is here?`)) return [];
  page.state.files = page.state.files.filter((other) => other.name !== name);
  page.state.language = page.state.dialect = "";
  add(page, name, text);
  return remarks;
}
