// Keeps typing safe. A draft waits in the browser until the server has it on disk.

import { call } from "./server.js";

const PREFIX = `normtrace ${document.documentElement.dataset.drafts} `;
const PAUSE = 200;
const unsent = new Map();
let timer;

/** A browser may forbid storage, and the server's copy is then the only one. */
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function keep(draft) {
  draft.time = Date.now();
  unsent.set(draft.id, JSON.stringify(draft));
  stored((storage) => storage.setItem(PREFIX + draft.id, unsent.get(draft.id)));
  clearTimeout(timer);
  timer = setTimeout(() => send().catch(() => {}), PAUSE);
}

export async function send() {
  const waiting = stored((storage) => Object.entries(storage).filter(([key]) => key.startsWith(PREFIX))) ?? [];
  const texts = new Map([...waiting.map(([key, text]) => [key.slice(PREFIX.length), text]), ...unsent]);
  for (const [id, text] of texts) {
    await call(`drafts/${id}`, { method: "PUT", body: JSON.parse(text) });
    if (unsent.get(id) === text) unsent.delete(id);
    stored((storage) => storage.getItem(PREFIX + id) === text && storage.removeItem(PREFIX + id));
  }
}

/** The draft is read from the browser if the server could not keep it. */
export async function load(id) {
  await send().catch(() => {});
  const waiting = unsent.get(id) ?? stored((storage) => storage.getItem(PREFIX + id));
  return waiting ? JSON.parse(waiting) : (await call(`drafts/${id}`)).draft;
}

export async function list() {
  await send().catch(() => {});
  return call("drafts");
}

export const remove = (id) => call(`drafts/${id}`, { method: "DELETE" });
