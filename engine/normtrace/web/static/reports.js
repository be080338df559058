// Downloading a report, and verifying one.

import { $, chooseFiles, download, on } from "./dom.js";
import { address, upload } from "./server.js";
import { fileName, openNew, question } from "./state.js";
import { Task } from "./task.js";

const [report, verification] = [new Task("report"), new Task("verification")];
let verified;

$("#report-open").addEventListener("click", () => {
  report.clear();
  $("#report-dialog").showModal();
});

on($("#report-dialog"), "click", "[data-format]", async ({ dataset: { format } }) => {
  const options = {
    format,
    units: $("#report-units").value,
    frame: $("#report-frame").checked,
    detail: $("#report-full").checked ? "full" : "brief",
  };
  const reply = await report.run((job) => job("report", { ...question(), ...options }));
  if (!reply) return;
  const name = fileName(`.${format}`);
  download(address(`files/${reply.file}`, { name }), name);
  $("#report-dialog").close();
});

export async function verify(file) {
  if (!$("#verify-dialog").open) $("#verify-dialog").showModal();
  verified = await verification.run(async (job, signal) => {
    const { key } = await upload("files", file, signal);
    return job("verification", { upload: key, files: { [key]: file.name } });
  });
}

chooseFiles($("#verify-open"), $("#report-file"), ([file]) => verify(file));
on(verification.element, "click", "#open-verified", () => {
  $("#verify-dialog").close();
  openNew(verified.case);
});
$("#report-dialog").addEventListener("close", () => report.cancel());
$("#verify-dialog").addEventListener("close", () => verification.cancel());
