// The panel that tells where a number comes from, and the links that lead to it.

import { $, all, on, show } from "./dom.js";
import { refresh, wishes } from "./evaluation.js";
import { when } from "./state.js";
import { openTab } from "./tabs.js";

const panel = $("#inspector");
let trail = [];
let opener;

async function follow(anchors) {
  trail = anchors;
  wishes.inspect = trail.at(-1) ?? "";
  $("#inspector-back").hidden = trail.length < 2;
  if (!wishes.inspect) return (panel.hidden = true);
  await refresh();
  panel.scrollTop = 0;
  panel.focus({ preventScroll: true });
}

function inspect(anchor, from) {
  const inside = panel.contains(from);
  if (!inside) opener = from.matches(".clause") ? $("[data-place]", from.closest(".field")) : from;
  follow(inside ? [...trail, anchor] : [anchor]);
}

function close() {
  follow([]);
  opener?.focus();
}

async function reveal(anchor) {
  follow([]);
  await openTab("working");
  document.getElementById(anchor)?.scrollIntoView({ block: "center" });
}

on($("#case"), "click", "a[href^='#'], .live math", (target, event) => {
  // A number in a formula stands for the symbol before it.
  const links = all("a", target);
  const before = links.filter((link) => link.compareDocumentPosition(event.target) & Node.DOCUMENT_POSITION_FOLLOWING);
  const link = event.target.closest("a") ?? before.at(-1) ?? links[0];
  const address = link?.dataset.href ?? link?.getAttribute("href");
  if (!address?.startsWith("#")) return;
  event.preventDefault();
  const anchor = address.slice(1);
  if (anchor.startsWith("q-")) inspect(anchor, link);
  else if (anchor === "outputs") $("#outputs").scrollIntoView();
  else reveal(anchor);
});

$("#inspector-back").addEventListener("click", () => follow(trail.slice(0, -1)));
$("#inspector-close").addEventListener("click", close);
on(document, "click", "[role=tab]", () => follow([]));
addEventListener("keydown", ({ key }) => key === "Escape" && !panel.hidden && !$("dialog[open]") && close());
when("opening", () => follow([]));
when("evaluated", (reply) => {
  show($("#inspected"), reply.inspector ?? "");
  panel.hidden = !wishes.inspect || !reply.inspector;
});
