// Builds elements. Strings become text, never markup.

type Child = Node | string;

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  props: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), props);
  element.append(...children);
  return element;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return el("button", { type: "button", onclick }, label);
}

export function checkbox(label: string, onchange: (isOn: boolean) => void): [HTMLLabelElement, HTMLInputElement] {
  const input = el("input", { type: "checkbox", onchange: () => onchange(input.checked) });
  return [el("label", {}, input, label), input];
}

export function menu(name: string, onchange: (value: string) => void): HTMLSelectElement {
  const select = el("select", { ariaLabel: name, title: name, onchange: () => onchange(select.value) });
  return select;
}

/** Gives a menu its choices. It is left alone if it has them, since it may be open. */
export function fill(select: HTMLSelectElement, choices: [value: string, label: string][], chosen: string): void {
  const present = [...select.options].map((option) => [option.value, option.textContent]);
  if (JSON.stringify(present) !== JSON.stringify(choices)) {
    select.replaceChildren(...choices.map(([value, label]) => el("option", { value }, label)));
  }
  select.value = chosen;
}

export function bar(...children: Child[]): HTMLElement {
  return el("div", { className: "bar" }, ...children);
}

export function download(name: string, text: string, type = "text/plain"): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
