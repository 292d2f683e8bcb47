// Pointing at a token or a node lights it up in both panes.
function light(event) {
  const target = event.target.closest?.("[data-n], summary");
  if (!target) return;
  const section = target.closest("section");
  for (const old of document.querySelectorAll(".lit")) old.classList.remove("lit");
  const leaves = target.matches("summary") ? target.parentNode.querySelectorAll("[data-n]") : [target];
  const first = +leaves[0]?.dataset.n, last = +leaves[leaves.length - 1]?.dataset.n;
  const lit = [...section.querySelectorAll("[data-n]")].filter(leaf => first <= leaf.dataset.n && leaf.dataset.n <= last);
  const inSource = target.closest(".source") != null;
  let other = lit.find(leaf => (leaf.closest(".source") != null) != inSource);
  if (inSource && other) { // its node, or the folded one that hides it
    let node = other.parentNode;
    for (let above = node; above.matches("details"); above = above.parentNode) if (!above.open) node = above;
    lit.push(other = node.firstChild);
  }
  for (const element of [target, ...lit]) element.classList.add("lit");
  if (other) reveal(other);
}

// Only the other pane scrolls, so that nothing moves under the pointer.
function reveal(element) {
  const pane = element.closest(".source, .tree");
  const offset = element.getBoundingClientRect().top - pane.getBoundingClientRect().top;
  if (offset < 0 || offset > pane.clientHeight - 20) pane.scrollTop += offset - pane.clientHeight / 3;
  const indent = element.getBoundingClientRect().left - pane.getBoundingClientRect().left;
  if (indent < 0 || indent > pane.clientWidth * 0.7) pane.scrollLeft += indent - pane.clientWidth / 3;
}

addEventListener("mouseover", light);
addEventListener("focusin", light);
