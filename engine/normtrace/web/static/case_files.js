// Opening and saving a case file, and editing it as text.

import { $, chooseFiles, download, notify, say } from "./dom.js";
import { call, upload } from "./server.js";
import { edited, fileName, openNew, remember, state, tell } from "./state.js";

const dialog = $("#text-dialog");
let mending; // the name of a file that could not be opened as it is

const textOfCase = async () => (await call("case/write", { body: state.draft })).text;
const reporting = (work) => (...given) => work(...given).catch((error) => notify(error.message));

function showText(text, fault) {
  $("#text").value = text;
  say($("#text-fault"), fault);
  if (!dialog.open) dialog.showModal();
}

export const openCase = reporting(async (file) => {
  const reply = await upload("case/read", file);
  mending = file.name;
  reply.fault ? showText(reply.text, reply.fault) : openNew(reply.case, { text: reply.text, name: file.name });
});

const save = reporting(async () => {
  const address = URL.createObjectURL(new Blob([await textOfCase()], { type: "application/yaml" }));
  download(address, fileName(".yaml"));
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
});

$("#text-open").addEventListener("click", reporting(async () => {
  mending = undefined;
  showText(await textOfCase());
}));

$("#text-apply").addEventListener("click", async () => {
  const file = new File([$("#text").value], mending ?? fileName(".yaml"));
  const reply = await upload("case/read", file).catch((error) => ({ fault: error.message }));
  if (reply.fault) return say($("#text-fault"), reply.fault);
  dialog.close();
  if (mending) return openNew(reply.case, { text: reply.text, name: mending });
  remember({ case: reply.case, text: reply.text });
  tell("opened");
  edited();
});

chooseFiles($("#open"), $("#case-file"), ([file]) => openCase(file));
$("#save").addEventListener("click", save);
addEventListener("keydown", (event) => {
  // By the place of the key, so that it works in a Russian layout.
  if (!(event.ctrlKey || event.metaKey) || event.code !== "KeyS" || !state.draft) return;
  event.preventDefault();
  save();
});
