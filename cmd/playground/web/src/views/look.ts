// Changes how a drawn automaton appears, without moving any part of it.
import type { Look } from "../lab-protocol";

/** Graphviz titles a node with its name, and an edge as "from->to". The start's arrow gives NaN. */
function statesOf(part: Element): number[] {
  return (part.querySelector("title")?.textContent ?? "").split("->").map(Number);
}

/** The golden angle keeps the hues of any number of groups apart. */
function hueOf(group: number): number {
  return (210 + group * 137.5) % 360;
}

export function applyLook(svg: SVGSVGElement, look: Look): void {
  const reached = new Set<number | undefined>();
  for (const edge of svg.querySelectorAll("g.edge")) {
    const [from = 0, to] = statesOf(edge);
    const isDrawn = (from || 0) < look.rows;
    edge.classList.toggle("unbuilt", !isDrawn);
    if (isDrawn) reached.add(to);
  }
  for (const node of svg.querySelectorAll<SVGGElement>("g.node")) {
    const [state = 0] = statesOf(node);
    const group = look.groups?.findIndex((members) => members.includes(state)) ?? -1;
    node.classList.toggle("unbuilt", state >= look.rows && !reached.has(state));
    node.classList.toggle("current", look.lit?.includes(state) ?? false);
    node.classList.toggle("grouped", group >= 0);
    node.style.setProperty("--hue", String(hueOf(group)));
  }
}
