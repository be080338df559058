// Asks for the result of each edit. Only the reply to the latest question is ever shown.

import { $, all, show, word } from "./dom.js";
import { formKey, showForm } from "./form.js";
import { call, Offline } from "./server.js";
import { question, remember, state, tell, when } from "./state.js";

const SLOW = 500;
// A value is wrong for a moment while it is typed, so a fault waits for a pause.
const TYPING_PAUSE = 450;

/** What else the page wants with the result. */
export const wishes = { working: false, inspect: "" };
let latest;
let lastKey = -Infinity;

function setStale(stale) {
  $("#case").classList.toggle("stale", stale);
  all(".live").forEach((part) => (part.ariaBusy = stale));
  if (stale) showVerdict({ text: "…" });
}

function showVerdict({ name = "", tone = "plain", text = word("no-result") } = {}) {
  Object.assign($("#verdict"), { className: `tag ${tone}`, textContent: text }).dataset.verdict = name;
}

export async function refresh() {
  latest?.abort();
  const { signal } = (latest = new AbortController());
  const slow = setTimeout(() => ($("#slow").hidden = signal.aborted), SLOW);
  let reply;
  try {
    reply = await call("evaluate", { body: { ...question(), ...wishes, formKey }, signal });
  } catch (error) {
    if (signal.aborted) return;
    if (error instanceof Offline) return tell("offline");
    reply = { result: Object.assign(document.createElement("pre"), { textContent: error.message }).outerHTML };
  } finally {
    clearTimeout(slow);
    if (!signal.aborted) $("#slow").hidden = true;
  }
  const pause = lastKey + TYPING_PAUSE - performance.now();
  const faulty = !reply.fields || Object.values(reply.fields).some((field) => field.error);
  if (faulty && pause > 0) await new Promise((resume) => setTimeout(resume, pause));
  if (!signal.aborted) present(reply);
}

function present(reply) {
  if (reply.fields) showForm(reply);
  if (reply.label && reply.label !== state.draft.label) remember({ label: reply.label });
  show($("#parts"), reply.parts ?? "");
  show($("#result"), reply.result);
  show($("#working"), reply.working ?? (reply.unknowns ? "" : reply.result));
  showVerdict(reply.verdict);
  setStale(false);
  tell("evaluated", reply);
}

addEventListener("input", ({ target }) => (lastKey = target.matches("input") ? performance.now() : -Infinity), true);

when("opened", () => all(".live, #parts").forEach((part) => show(part, "")));
when("offline", () => setStale(true));
when("opened edited rules online", () => {
  if (!state.draft) return;
  setStale(true);
  refresh();
});
