// A table of forces: giving it, checking it, and going through its rows.

import { $, chooseFiles, download, on, show, word } from "./dom.js";
import { controlOf, putValue } from "./form.js";
import { startMapping } from "./mapping.js";
import { address, upload } from "./server.js";
import { basis, fileName, openNew, question, remember, state, when } from "./state.js";
import { openTab } from "./tabs.js";
import { Task } from "./task.js";

const [mapping, side, batch] = [new Task("mapping"), new Task("table-job"), new Task("batch", basis)];
const checked = new Map(); // by draft, so that the rows are there again on the way back from one of them
let page;

const request = (more) => ({ ...question(), ...state.draft.table, ...more });

function joinedNames() {
  const { case: data, part } = state.draft;
  const keys = [data.table, (data.calculations ?? data.calculation)?.[part]?.table];
  const joins = keys.flatMap((key) => key?.join ?? []);
  return joins.map((join) => join.file?.split(/[\\/]/).at(-1).toLowerCase());
}

/** A file that the case joins is added to the table. Any other takes its place. */
export async function takeTables(files) {
  openTab("table");
  const joined = joinedNames();
  const isJoined = (name) => joined.includes(name.toLowerCase());
  const table = await side.run(async (_, signal) => {
    let { upload: main, files: names = {} } = state.draft.table ?? {};
    for (const file of files) {
      const { key } = await upload("files", file, signal);
      if (!isJoined(file.name)) main = key;
      const kept = Object.entries(names).filter(([other, name]) => name !== file.name && (other === main || isJoined(name)));
      names = { ...Object.fromEntries(kept), [key]: file.name };
    }
    return { upload: main, files: names };
  }, { label: word("uploading") });
  if (!table) return;
  remember({ table });
  checked.delete(state.draft.id);
  await showTable();
}

async function showTable() {
  const { table, id } = state.draft;
  [mapping, side, batch].forEach((task) => task.clear());
  $("#table-name").textContent = Object.values(table?.files ?? {}).join(", ");
  $("#table-actions").hidden = true;
  Object.assign($("#matching"), { hidden: !table?.upload, open: !checked.has(id) });
  if (!table?.upload) return;
  const reply = await mapping.run((job) => job("mapping", request()));
  if (!reply) return;
  startMapping(reply);
  $("#table-actions").hidden = false;
  if (checked.get(id)?.basis === basis()) showBatch(() => checked.get(id).reply);
}

async function showBatch(work) {
  const [reply, { id }] = [await batch.run(work), state.draft];
  if (!reply) return;
  $("#matching").open = false;
  page = (checked.get(id)?.reply === reply && checked.get(id).page) || { order: "worst", start: 0 };
  checked.set(id, { reply, basis: batch.restsOn, page });
  await showRows({});
}

async function showRows(changes) {
  const { store, total } = checked.get(state.draft.id).reply;
  const body = request({ store, total, ...Object.assign(page, changes) });
  const reply = await batch.run((job) => job("rows", body), { keep: true });
  if (reply) show($("#rows"), reply.html);
}

chooseFiles($("#table-open"), $("#table-file"), takeTables);
const checkTable = () => showBatch((job) => job("batch", request()));
$("#check-table").addEventListener("click", checkTable);
on(batch.element, "click", "#clear-loads", ({ dataset }) => {
  JSON.parse(dataset.names).filter(controlOf).forEach((name) => putValue(name, ""));
  $("#check-table").focus();
  checkTable();
});
$("#workbook-get").addEventListener("click", async () => {
  const name = fileName(".xlsx");
  const reply = await side.run((job) => job("workbook", request()));
  if (reply) download(address(`files/${reply.file}`, { name }), name);
});
on(batch.element, "click", "[data-order]", ({ dataset }) => showRows({ order: dataset.order, start: 0 }));
on(batch.element, "click", "[data-start]", ({ dataset }) => showRows({ start: Number(dataset.start) }));
on(batch.element, "click", "[data-row]", async ({ dataset }) => {
  const reply = await side.run((job) => job("row", request({ row: Number(dataset.row) })));
  if (reply) openNew(reply.case);
});

when("opened", () => {
  if (checked.has(state.draft.id)) openTab("table");
  showTable();
});
when("part", showTable);
when("edited rules", () => batch.review());
