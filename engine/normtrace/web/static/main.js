// Chooses what the address shows, takes dropped files, and watches the server and its rules.

import { openCase } from "./case_files.js";
import { showCatalogue } from "./catalogue.js";
import "./design.js";
import { $, notify, on, word } from "./dom.js";
import * as drafts from "./drafts.js";
import "./inspector.js";
import { verify } from "./reports.js";
import { call } from "./server.js";
import { openNew, state, tell, titleOf, when } from "./state.js";
import { takeTables } from "./table.js";

const WATCH = 700;

async function route() {
  const hash = location.hash;
  const [view, name] = decodeURIComponent(hash.slice(1)).split("/");
  if (view === "new") return openNew({ title: "", calculation: name, given: {} }, { replace: true });
  // A new address, as after a restart, goes on with the last draft.
  const [last] = view ? [] : await drafts.list();
  if (last?.edited) return location.replace(`#case/${last.id}`);
  const draft = view === "case" ? await drafts.load(name).catch(() => null) : null;
  if (hash !== location.hash) return;
  tell("opening");
  state.draft = draft;
  $("#start").hidden = Boolean(draft);
  $("#case").hidden = !draft;
  $("#notice").hidden = true;
  $("#language").hash = hash;
  document.body.classList.toggle("has-case", Boolean(draft));
  showTitle();
  (draft ? $("#title") : $("#search")).focus({ preventScroll: true });
  scrollTo(0, 0);
  draft ? tell("opened") : showCatalogue();
}

function showTitle() {
  document.title = [state.draft && titleOf(state.draft.case), "normtrace"].filter(Boolean).join(" — ");
}

function noteRules(stamp) {
  const changed = state.rules && stamp !== state.rules;
  state.rules = stamp;
  if (changed) tell("rules");
}

async function watch() {
  const reply = await call("rules").catch(() => null);
  if (!reply) tell("offline");
  else {
    if (!$("#offline").hidden) tell("online");
    noteRules(reply.rules);
  }
  setTimeout(watch, WATCH);
}

function take(files) {
  if (/\.ya?ml$/i.test(files[0].name)) openCase(files[0]);
  else if (/\.(pdf|docx|html?|md)$/i.test(files[0].name)) verify(files[0]);
  else if (state.draft) takeTables(files);
  else notify(word("needs-case"));
}

addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  take([...event.dataTransfer.files]);
});
on(document, "click", "dialog > .close", (button) => button.parentElement.close());
$("#notice button").addEventListener("click", () => ($("#notice").hidden = true));
addEventListener("hashchange", route);
when("edited", showTitle);
when("evaluated", (reply) => reply.rules && noteRules(reply.rules));
when("offline", () => ($("#offline").hidden = false));
when("online", () => ($("#offline").hidden = true));

watch();
route();
