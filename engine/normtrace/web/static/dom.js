// Small helpers for the page.

export const $ = (selector, within = document) => within.querySelector(selector);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];
export const language = document.documentElement.lang;

/** A text that the server put into the page in the reader's language. */
export const word = (name) => $(`#word-${name}`).textContent;

/** Listens for an event on whatever matches the selector inside `root`, now or later. */
export function on(root, type, selector, handle) {
  root.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target) handle(target, event);
  });
}

const shown = new WeakMap();

/** Only for HTML from the server's templates, which escape what users type. Focus stays where it can. */
export function show(element, html) {
  if (shown.get(element) === html) return;
  const focused = element.contains(document.activeElement) && document.activeElement.id;
  shown.set(element, html);
  element.innerHTML = html;
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

export function say(element, text) {
  element.textContent = text ?? "";
  element.hidden = !text;
}

export function notify(text) {
  $("#notice span").textContent = text;
  $("#notice").hidden = false;
}

export function download(href, name) {
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

/** Calls `take` with the files that are chosen after a click on the button. */
export function chooseFiles(button, input, take) {
  button.addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const files = [...input.files];
    input.value = "";
    if (files.length) take(files);
  });
}
