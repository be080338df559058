// The limiting value of an input, the lightest bars, and the plot.

import { withUnit } from "./controls.js";
import { $, on } from "./dom.js";
import { putValue } from "./form.js";
import { basis, question, when } from "./state.js";
import { openTab } from "./tabs.js";
import { Task } from "./task.js";

const [found, plot] = [new Task("found", basis), new Task("plot", basis)];
const select = $("#unknown");
let unknowns = [];

const chosen = () => unknowns.find(({ name }) => name === select.value) ?? {};

function showControls() {
  const { written = false, unit = "" } = chosen();
  $("#find-lightest").hidden = !written;
  for (const id of ["range", "find-limits", "draw-plot"]) $(`#${id}`).hidden = written;
  $("#range-unit").textContent = unit;
}

function ask(task, kind) {
  const between = ["#low", "#high"].map((id) => withUnit($(id).value, chosen().unit));
  task.run((job) => job(kind, { ...question(), name: select.value, between }));
}

function reset() {
  $("#low").value = $("#high").value = "";
  found.clear();
  plot.clear();
  showControls();
}

select.addEventListener("change", reset);
$("#find-limits").addEventListener("click", () => ask(found, "limits"));
$("#find-lightest").addEventListener("click", () => ask(found, "selection"));
$("#draw-plot").addEventListener("click", () => ask(plot, "plot"));
on(found.element, "click", "[data-apply]", ({ dataset }) => {
  putValue(dataset.for, dataset.apply);
  openTab("result");
  $("#tab-result").focus();
});

when("opened", reset);
when("edited rules", () => [found, plot].forEach((task) => task.review()));
when("evaluated", (reply) => {
  $("#design").hidden = !reply.unknowns;
  $("#design-waits").hidden = Boolean(reply.unknowns);
  if (!reply.unknowns || JSON.stringify(reply.unknowns) === JSON.stringify(unknowns)) return;
  const before = select.value;
  unknowns = reply.unknowns;
  select.replaceChildren(...unknowns.map(({ name, label }) => new Option(label, name, false, name === before)));
  showControls();
});
