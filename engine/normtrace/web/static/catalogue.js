// The first page: drafts, calculations and examples, and the search among them.

import { $, all, language, on, word } from "./dom.js";
import * as drafts from "./drafts.js";
import { openNew, when } from "./state.js";
import { Task } from "./task.js";

const [catalogue, example] = [new Task("catalogue"), new Task("example")];
const folded = (text) => text.toLowerCase().replaceAll("ё", "е");
let current = false;

function search() {
  // The end of a long word is dropped, so that any of its forms is found.
  const stems = folded($("#search").value).split(/[\s,]+/).filter(Boolean)
    .map((text) => (text.length > 4 ? text.slice(0, Math.max(4, text.length - 2)) : text));
  for (const item of all("#start li")) {
    const words = folded(`${item.textContent} ${item.dataset.words ?? ""}`);
    item.hidden = !stems.every((stem) => words.includes(stem));
  }
  all("#start section").forEach((section) => (section.hidden = !$("li:not([hidden])", section)));
  $("#nothing-found").hidden = !current || Boolean($("#start li:not([hidden])"));
}

async function showDrafts() {
  const items = (await drafts.list()).filter((draft) => draft.edited).map(({ id, title, label, time }) => {
    const item = $("#recent template").content.cloneNode(true);
    $("a", item).href = `#case/${id}`;
    $("b", item).textContent = title || label || id;
    $("span", item).textContent = title ? (label ?? "") : "";
    $("time", item).textContent = new Date(time).toLocaleString(language, { dateStyle: "short", timeStyle: "short" });
    $("button", item).dataset.draft = id;
    return item;
  });
  $("#recent ul").replaceChildren(...items);
  search();
}

export async function showCatalogue() {
  showDrafts().catch(() => {});
  current ||= Boolean(await catalogue.run((job) => job("catalogue", {})));
  search();
}

$("#search").addEventListener("input", search);
$("#search").addEventListener("keydown", ({ key }) => key === "Enter" && $(".calculation:not([hidden]) a")?.click());
on($("#recent"), "click", "[data-draft]", async ({ dataset }) => {
  if (!confirm(word("delete"))) return;
  await drafts.remove(dataset.draft);
  showDrafts();
});
on(catalogue.element, "click", "[data-example]", async ({ dataset }) => {
  const reply = await example.run((job) => job("example", { example: dataset.example }));
  if (reply) openNew(reply.case);
});
when("rules", () => {
  current = false;
  if (!$("#start").hidden) showCatalogue();
});
