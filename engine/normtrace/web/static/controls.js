// Ties each control with a `data-place` to that value of the case.

import { all, language, on } from "./dom.js";
import { setValue, state, titleOf, valueAt, when } from "./state.js";

const BARE_NUMBER = /^[-+−]?[\d\s.,]*\d[\d\s.,]*((e|\s*[·*×]\s*10\^)[-+−]?\d+)?$/i;

/** A bare number is in the unit that stands beside it. */
export function withUnit(text, unit) {
  return unit && BARE_NUMBER.test(text.trim()) ? `${text.trim()} ${unit}` : text;
}

export function placeOf(control) {
  const place = JSON.parse(control.dataset.place);
  const inTwoLanguages = control.id === "title" && typeof valueAt(place) === "object";
  return inTwoLanguages ? [...place, language] : place;
}

function showUnit(control) {
  const hasOwn = control.value.trim() && control.value === valueAt(placeOf(control));
  control.parentElement.classList.toggle("own-unit", Boolean(hasOwn));
}

export function choose(select, value) {
  const known = [...select.options].some((option) => option.value === value);
  if (!known) select.add(Object.assign(new Option(value, value), { className: "as-typed" }));
  select.value = value;
  all(".as-typed", select).forEach((option) => option.selected || option.remove());
}

export function fill(within = document) {
  for (const control of all("[data-place]", within)) {
    const value = control.id === "title" ? titleOf(state.draft.case) : (valueAt(placeOf(control)) ?? "");
    const text = Array.isArray(value) ? value.join(", ") : String(value);
    if (control.matches("select")) choose(control, text);
    // What is being typed stays as it is, while it means the same.
    else if (control !== document.activeElement || withUnit(control.value, control.dataset.unit) !== text) {
      control.value = text;
    }
    showUnit(control);
  }
}

function store(control) {
  setValue(placeOf(control), withUnit(control.value, control.dataset.unit));
  showUnit(control);
}

// The name of a row makes a list compile anew, so it is taken only when it is complete.
on(document, "input", "[data-place]:not([data-lazy])", store);
on(document, "change", "[data-lazy]", store);
on(document, "focusout", "input[data-unit]", (control) => {
  const stored = valueAt(placeOf(control));
  if (stored === withUnit(control.value, control.dataset.unit)) control.value = stored;
  showUnit(control);
});
when("opened", () => fill());
