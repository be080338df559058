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

const showUnit = () => ($("#range-unit").textContent = chosen().unit ?? "");

function ask(task, kind) {
  const between = ["#low", "#high"].map((id) => withUnit($(id).value, chosen().unit));
  task.run((job) => job(kind, { ...question(), name: select.value, between })).then(() => {
    task.element.scrollIntoView({ block: "nearest" });
  });
}

function reset() {
  $("#low").value = $("#high").value = "";
  found.clear();
  plot.clear();
  showUnit();
}

select.addEventListener("change", reset);
$("#find-limits").addEventListener("click", () => ask(found, "limits"));
on($("#lightest"), "click", "button", ({ value }) => {
  plot.clear();
  found.run((job) => job("selection", { ...question(), name: value }));
});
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
  const numbers = unknowns.filter(({ written }) => !written);
  select.replaceChildren(...numbers.map(({ name, label }) => new Option(label, name, false, name === before)));
  const buttons = unknowns.filter(({ written }) => written).map(({ name, label }) =>
    Object.assign(document.createElement("button"), { type: "button", className: "primary", value: name, textContent: label }));
  $("#lightest").replaceChildren($("#lightest b"), ...buttons);
  $("#lightest").hidden = !buttons.length;
  showUnit();
});
