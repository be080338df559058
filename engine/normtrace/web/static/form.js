// Shows the fields that are asked for, with their errors, and folds the rest.

import { choose, fill, placeOf } from "./controls.js";
import { $, all, on, show } from "./dom.js";
import { remember, setValue, tell, valueAt, when } from "./state.js";

const form = $("#form");
const MOST_SYMBOLS = 9;
let states = {};
let wanted; // the field to go to once the form has it
export let formKey = "";

export const controlOf = (name) => $(`[name="${CSS.escape(name)}"], [id="field-${CSS.escape(name)}"]`, form);

export function showForm(reply) {
  if (reply.form !== undefined) {
    const typing = form.contains(document.activeElement) && document.activeElement;
    const [value, caret] = [typing?.value, typing?.selectionStart];
    const unfolded = all(".unfolded h2", form).map((heading) => heading.textContent);
    show(form, reply.form);
    if (typing && document.activeElement.matches("input[data-place]") && typeof caret === "number") {
      document.activeElement.value = value;
      document.activeElement.setSelectionRange(caret, caret);
    }
    all(".group", form).forEach((group) => group.classList.toggle("unfolded", unfolded.includes($("h2", group).textContent)));
    fill(form);
  }
  // A value that is half typed decides nothing, and must not make other fields come and go.
  for (const [name, field] of Object.entries(reply.unreadable && reply.form === undefined ? reply.fields : {})) {
    field.asked = field.missing || states[name]?.asked;
  }
  [states, formKey] = [reply.fields, reply.formKey];
  all(".field", form).forEach((field) => mark(field, states[field.dataset.name] ?? {}));
  fold();
  if (wanted && controlOf(wanted)) goTo(wanted);
}

function mark(field, { missing, error = "", note = "", supplied = "", chosen, unusual }) {
  const control = $("[data-place]", field);
  field.classList.toggle("missing", Boolean(missing));
  control.setAttribute("aria-required", Boolean(missing));
  control.setAttribute("aria-invalid", Boolean(error));
  show($(".error", field), error);
  show($(".note", field), note);
  field.classList.toggle("empty", !control.value);
  field.classList.toggle("supplied", Boolean(supplied));
  if (control.matches("select")) {
    const text = supplied && `(${supplied})`;
    if (control.options[0].text !== text) control.options[0].text = text;
    if (chosen && chosen !== control.value) choose(control, chosen);
  } else if (control.placeholder !== supplied) control.placeholder = supplied;
  $(".unusual", field).hidden = !unusual;
  $(".unusual input", field).checked = Boolean(unusual?.meant);
}

function fold() {
  const everything = $("#show-all").ariaPressed === "true";
  for (const group of all(".group", form)) {
    const unfolded = group.classList.contains("unfolded");
    const fields = all(".field", group);
    const spare = fields.filter((field) => {
      const { asked, other } = states[field.dataset.name] ?? {};
      return !asked && !other && !$("[data-place]", field).value && !field.contains(document.activeElement);
    });
    fields.forEach((field) => (field.hidden = !everything && !unfolded && spare.includes(field)));
    group.hidden = group.matches(".spare") && fields.every((field) => field.hidden);
    const more = $(".more", group);
    more.hidden = everything || !spare.length;
    more.ariaExpanded = unfolded;
    // Setting formulas anew on every key would cost more than the calculation.
    const content = unfolded ? "" : spare.map((field) => field.dataset.name).join();
    if (more.dataset.content === content && more.hasChildNodes()) continue;
    more.dataset.content = content;
    more.replaceChildren(...(unfolded ? [more.dataset.less] : [`+ ${more.dataset.more}: `, ...briefly(spare)]));
  }
}

/** The symbols of some fields; one without a symbol goes by its label. */
function briefly(fields) {
  const names = fields.slice(0, MOST_SYMBOLS).map((field) => $(".symbol math", field)?.cloneNode(true) ?? field.dataset.brief);
  return [...names.flatMap((name) => [", ", name]).slice(1), fields.length > MOST_SYMBOLS ? " …" : ""];
}

export function goTo(name) {
  const control = controlOf(name);
  wanted = control ? undefined : name;
  if (!control) return;
  for (const holder of [control.closest(".field"), control.closest(".group")]) holder && (holder.hidden = false);
  control.focus();
  control.select?.();
}

export function putValue(name, text) {
  setValue(placeOf(controlOf(name)), text);
  fill(form);
}

on(form, "click", ".more", (button) => {
  const group = button.closest(".group");
  const first = $(".field[hidden] [data-place]", group);
  group.classList.toggle("unfolded");
  fold();
  first?.focus();
});

$("#show-all").addEventListener("click", ({ target }) => {
  target.ariaPressed = target.ariaPressed !== "true";
  fold();
});

on(form, "change", ".unusual input", (box) => {
  const name = box.closest(".field").dataset.name;
  const { place } = states[name].unusual;
  const typed = placeOf(controlOf(name)).at(-1);
  const listed = [valueAt(place) ?? []].flat().flatMap((text) => text.split(",")).map((text) => text.trim());
  const names = [...listed.filter((other) => other && other !== name && other !== typed), ...(box.checked ? [name] : [])];
  setValue(place, names.length ? names : undefined);
});

on(form, "click", "[data-add], [data-none], [data-remove]", (button) => {
  const list = button.closest("[data-list]");
  const place = JSON.parse(list.dataset.list);
  const rows = [...(valueAt(place) || [])];
  if ("add" in button.dataset) rows.push({});
  if ("remove" in button.dataset) {
    rows.splice(button.dataset.remove, 1);
    // Until the form is drawn anew, the fields of later rows would write to the wrong places.
    all(".row", list).forEach((row) => (row.inert = true));
    $("[data-add]", list).focus();
  }
  setValue(place, rows);
});

// Enter goes on to the next field, as in a spreadsheet.
on(form, "keydown", "input[data-place], select", (control, event) => {
  if (event.key === "F1") $(".clause", control.closest(".field"))?.click();
  else if (event.key === "Enter" && control.matches("input")) {
    const controls = all("[data-place]", form).filter((other) => other.offsetParent);
    const next = controls[controls.indexOf(control) + 1];
    next?.focus();
    next?.select?.();
  } else return;
  event.preventDefault();
});

on(document, "click", "[data-field]", (button) => {
  const { field, pin } = button.dataset;
  const isNew = pin && !controlOf(field);
  goTo(field);
  if (isNew) setValue(JSON.parse(pin), "");
});

on($("#parts"), "click", "[data-part]", (button) => {
  remember({ part: Number(button.dataset.part) });
  show(form, "");
  formKey = "";
  tell("edited");
  tell("part");
});

when("opened", () => {
  [states, formKey, wanted] = [{}, "", undefined];
  show(form, "");
  $("#inputs").scrollTop = 0;
});
