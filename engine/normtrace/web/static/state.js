// The case that is open. The parts of the page follow it through events: `opening` and `opened`, `edited`,
// `evaluated`, `part` for another calculation of its file, `rules` for a saved rule file, `offline` and `online`.

import { all, language } from "./dom.js";
import { keep } from "./drafts.js";

export const state = { draft: null, rules: "" };
const events = new EventTarget();

export const tell = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));
export function when(names, handle) {
  for (const name of names.split(" ")) events.addEventListener(name, (event) => handle(event.detail));
}

/** What a request says of the case. */
export const question = () => ({ case: state.draft.case, part: state.draft.part });

/** All that a computed answer rests on. The title and the title block change no number. */
export function basis() {
  const words = all("#title, dialog [data-place]").map((control) => JSON.parse(control.dataset.place)[0]);
  const entries = Object.entries(state.draft?.case ?? {}).filter(([key]) => !words.includes(key));
  return JSON.stringify([entries, state.draft?.part, state.rules]);
}

/** `text` is the file that the case came from, whose comments a save keeps. */
export function openNew(data, { text = "", name = "", replace = false } = {}) {
  const id = [...crypto.getRandomValues(new Uint8Array(8))].map((n) => n.toString(16).padStart(2, "0")).join("");
  keep({ id, case: data, part: 0, text, name, title: titleOf(data), edited: false });
  replace ? location.replace(`#case/${id}`) : location.assign(`#case/${id}`);
}

export function titleOf(data) {
  const title = data.title ?? "";
  return typeof title === "string" ? title : title[language] || title.en || title.ru || "";
}

export function fileName(ending) {
  const stem = state.draft.name.replace(/\.[^.]*$/, "") || titleOf(state.draft.case) || "normtrace";
  return `${stem.replace(/[\\/:*?"<>|\s]+/g, " ").trim().slice(0, 100)}${ending}`;
}

export const valueAt = (place) => place.reduce((holder, key) => holder?.[key], state.draft.case);

/** Without a value, the key is removed. */
export function setValue(place, value) {
  let holder = state.draft.case;
  for (const key of place.slice(0, -1)) {
    const found = Object.hasOwn(holder, key) ? holder[key] : "";
    // A file may list a calculation by its name alone.
    if (typeof found !== "object") holder[key] = found ? { calculation: found } : {};
    holder = holder[key];
  }
  value === undefined ? delete holder[place.at(-1)] : (holder[place.at(-1)] = value);
  edited();
}

export function edited() {
  remember({ edited: true, title: titleOf(state.draft.case) });
  tell("edited");
}

/** Changes the draft, but not its case. */
export const remember = (changes) => keep(Object.assign(state.draft, changes));
