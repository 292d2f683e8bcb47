// Choosing a name lights up its other uses in the listing: those of the same
// declaration, if names were checked, and else those with the same serial.
function choose(event) {
  const name = event.key === "Escape" ? null : event.target.closest("[data-name]");
  const putsOut = name?.matches("span.lit"); // a link is followed instead
  for (const use of document.querySelectorAll(".lit")) use.classList.remove("lit");
  if (!name || putsOut) return;
  for (const use of name.closest(".listing").querySelectorAll(`[data-name="${name.dataset.name}"]`)) {
    use.classList.add("lit");
  }
}
document.addEventListener("click", choose);
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" || event.key === "Escape") choose(event);
});
