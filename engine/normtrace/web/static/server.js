// Requests to the workbench. A refusal becomes an Error with the server's words.

import { $, language, word } from "./dom.js";

const root = new URL("..", import.meta.url);

export class Offline extends Error {
  message = $("#offline")?.textContent ?? "";
}

export function address(path, query = {}) {
  return `${root}${path}?${new URLSearchParams({ lang: language, ...query })}`;
}

async function request(path, { body, query, method = body ? "POST" : "GET", signal }) {
  const content = body instanceof Blob ? body : body && JSON.stringify(body);
  const response = await fetch(address(path, query), { method, body: content, signal }).catch((error) => {
    throw signal?.aborted ? error : new Offline();
  });
  // A workbench that was started again has another token.
  if (response.status === 403) throw new Offline();
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

export const call = async (path, options = {}) => (await request(path, options)).json();

export async function upload(path, file, signal) {
  if (file.size > document.documentElement.dataset.megabytes * 2 ** 20) {
    throw new Error(`${file.name}: ${word("too-large")}`);
  }
  return call(path, { body: file, query: { name: file.name }, signal });
}

/** Aborting the signal stops the job on the server. */
export async function job(kind, body, signal, onProgress = () => {}) {
  const response = await request(`jobs/${kind}`, { body, signal });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk; !(chunk = await reader.read()).done; ) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop();
    for (const message of lines.map((line) => JSON.parse(line))) {
      if (message.error) throw new Error(message.error);
      if (message.done) return message;
      onProgress(message);
    }
  }
  throw new Offline();
}
