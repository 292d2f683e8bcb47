// Choosing a name lights up every token of its listing with the same serial.
function choose(event) {
  const name = event.key === "Escape" ? null : event.target.closest("[data-serial]");
  const wasLit = name && name.classList.contains("lit");
  for (const use of document.querySelectorAll(".lit")) use.classList.remove("lit");
  if (!name || wasLit) return;
  for (const use of name.closest(".listing").querySelectorAll(`[data-serial="${name.dataset.serial}"]`)) {
    use.classList.add("lit");
  }
}
document.addEventListener("click", choose);
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" || event.key === "Escape") choose(event);
});
