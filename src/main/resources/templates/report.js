"use strict";
const words = document.getElementById("words");
const wantedStatus = document.getElementById("status");

function searchText(row) {
  if (row.matches(".file")) {
    return [...row.querySelectorAll("summary, .rules")].map((part) => part.textContent).join(" ");
  }
  return `${row.textContent} ${row.closest(".cause")?.dataset.rule ?? ""}`;
}

function filter() {
  const wanted = words.value.toLowerCase().split(/\s+/);
  for (const section of document.querySelectorAll("section")) {
    const rows = [...section.querySelectorAll(".finding, .action, .file")];
    for (const row of rows) {
      const text = searchText(row).toLowerCase();
      const statusFits = [row.dataset.status, ""].includes(wantedStatus.value) || row.matches(".file");
      row.hidden = !statusFits || !wanted.every((word) => text.includes(word));
    }
    const shown = rows.filter((row) => !row.hidden).length;
    section.querySelector(".count").textContent =
      shown === rows.length ? rows.length : `${shown} of ${rows.length}`;
  }
  for (const group of document.querySelectorAll(".cause, .part")) {
    group.hidden = !group.querySelector(".finding:not([hidden])");
  }
}

function showCode(event) {
  const link = event.target.closest(".place");
  if (!link) {
    return;
  }
  event.preventDefault();
  const files = [...link.closest("article").querySelectorAll(".file")];
  const found = files.filter((file) => file.dataset.file === link.dataset.file);
  for (const file of found) {
    file.hidden = false;
    file.open = true;
  }
  found[0]?.scrollIntoView();
}

// The address can carry a filter, as in report.html#words=upload&status=manual.
const given = new URLSearchParams(location.hash.slice(1));
words.value = given.get("words") ?? "";
wantedStatus.value = given.get("status") ?? "";
document.getElementById("filter").addEventListener("input", filter);
document.getElementById("filter").addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("click", showCode);
filter();
