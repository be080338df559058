// Writes the controls over the preview into the `table` key of the case. Other parts of the key stay.

import { $, all, on } from "./dom.js";
import { setValue, valueAt } from "./state.js";

const panel = $("#mapping");
let place;

const part = (row, role) => $(`[data-role=${role}]`, row)?.value.trim() ?? "";
const checked = (set) => all("input:checked", set).map((box) => box.value);

function pairs(set, role, valueOf) {
  const entries = all(".match", set).map((row) => [part(row, role), valueOf(row)]);
  return Object.fromEntries(entries.filter(([name, value]) => name && value.length));
}

function formula(row) {
  const [factor, column, divisor, unit] = ["factor", "column", "divisor", "unit"].map((role) => part(row, role));
  const lead = { "": "", "-": "-", "-1": "-" }[factor] ?? `${factor} * `;
  return column && lead + column + (divisor && ` / ${divisor}`) + (unit && ` [${unit}]`);
}

const READERS = {
  columns: (set) => pairs(set, "input", formula),
  sheet: checked,
  label: checked,
  where: (set) => pairs(set, "column", (row) => part(row, "values").split(";").map((text) => text.trim()).filter(Boolean)),
  reversed(set) {
    const given = pairs(set, "input", (row) => part(row, "values"));
    return $("legend input", set).checked ? { flip: JSON.parse(set.dataset.flip), given } : {};
  },
};

function markColumns() {
  const rows = all("[data-key=columns] .match", panel);
  for (const heading of all("th[data-column]", panel)) {
    const own = rows.filter((row) => part(row, "column") === heading.dataset.column && part(row, "input"));
    const names = own.map((row) => $("[data-role=input]", row).selectedOptions[0].text.split(" — ")[0]);
    $("span", heading).textContent = names.length ? `→ ${names.join(", ")}` : "";
    heading.classList.toggle("taken", names.length > 0);
  }
}

function store(set) {
  const key = { ...valueAt(place), [set.dataset.key]: READERS[set.dataset.key](set) };
  if (!Object.keys(key[set.dataset.key]).length) delete key[set.dataset.key];
  setValue(place, key);
  markColumns();
}

export function startMapping(reply) {
  place = reply.place;
  if (JSON.stringify(valueAt(place)) !== JSON.stringify(reply.key)) setValue(place, reply.key);
  markColumns();
}

on(panel, "input", "[data-key]", store);
on(panel, "click", "[data-add]", (button) => {
  const template = $("template", button.parentElement);
  template.before(template.content.cloneNode(true));
  $("select", template.previousElementSibling).focus();
});
on(panel, "click", "[data-remove]", (button) => {
  const set = button.closest("[data-key]");
  button.closest(".match").remove();
  $("[data-add]", set).focus();
  store(set);
});
