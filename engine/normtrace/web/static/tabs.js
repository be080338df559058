// The tabs beside the form.

import { $, all, on } from "./dom.js";
import { refresh, wishes } from "./evaluation.js";
import { when } from "./state.js";

const tabs = all("[role=tab]");

export async function openTab(name) {
  for (const tab of tabs) {
    const chosen = tab.id === `tab-${name}`;
    tab.ariaSelected = chosen;
    tab.tabIndex = chosen ? 0 : -1;
    $(`#${tab.getAttribute("aria-controls")}`).hidden = !chosen;
  }
  // The whole calculation takes longer to set, so it is asked for only while it is in sight.
  wishes.working = name === "working";
  if (wishes.working) await refresh();
}

const open = (tab) => openTab(tab.id.replace("tab-", ""));

on(document, "click", "[role=tab]", open);
on(document, "keydown", "[role=tab]", (tab, event) => {
  const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  const next = step && tabs.at((tabs.indexOf(tab) + step) % tabs.length);
  if (!next) return;
  next.focus();
  open(next);
});
when("opening", () => openTab("result"));
