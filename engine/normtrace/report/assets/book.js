// Search, the long lists of cases, and the switches of the errata register. BOOK comes from search.js.
"use strict";

const MOST_SHOWN = 40;
// The addresses of the index start from the folder of the language.
const base = document.querySelector('script[src$="search.js"]').src;

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function link(href, ...children) {
  return element("li", Object.assign(element("a", ...children), { href: new URL(href, base) }));
}

const folded = (text) => text.toLowerCase().replaceAll("ё", "е");
// "R_bt,ser", "Rbt ser" and "(19)" are typed in many ways.
const bare = (text) => text.replace(/[′’]/g, "'").replace(/[\s_,^()]|\.(?!\d)/g, "").replace(/^(.*)'(.+)$/, "$1$2'");
// Without its ending, a Russian word finds its other cases.
const stem = (word) => (/^[а-я]{5,}$/.test(word) ? word.replace(/[аеиийоуыьэюя]{1,2}$/, "") : word);

let index;

function search(query) {
  index ??= BOOK.records.map((record) => {
    const [, symbol, title, place, names] = record;
    const keys = [symbol, ...names.split("|")].filter(Boolean).map(bare);
    return { record, keys, loose: keys.map(folded), title: folded(title), all: folded(`${title} ${place} ${names}`) };
  });
  const key = bare(query), loose = folded(key);
  const words = folded(query).split(/\s+/).filter(Boolean).map(stem);
  const tests = [
    (entry) => entry.keys.includes(key),
    (entry) => entry.loose.includes(loose),
    (entry) => words.every((word) => entry.title.includes(word)),
    (entry) => entry.loose.some((other) => other.startsWith(loose)),
    (entry) => words.every((word) => entry.all.includes(word) || entry.loose.includes(bare(word))),
  ];
  return key ? [...new Set(tests.flatMap((test) => index.filter(test)))].map((entry) => entry.record) : [];
}

function symbolOf(text) {
  const [body, above] = text.split("^"), [letter, ...below] = body.split("_");
  return text && element("b", letter, element("sub", below.join("_")), element("sup", above ?? ""));
}

const box = document.querySelector("#search");
const [field, list] = box.children;

function show() {
  const found = search(field.value);
  const remark = found.length > MOST_SHOWN ? BOOK.more : found.length ? "" : BOOK.nothing;
  const rows = found.slice(0, MOST_SHOWN).map(([href, symbol, title, place]) =>
    link(href, symbolOf(symbol), title, element("small", place)));
  list.replaceChildren(...rows, ...(remark ? [element("li", element("small", remark))] : []));
  list.hidden = !field.value.trim();
}

field.addEventListener("input", show);
field.addEventListener("focus", show);
box.addEventListener("keydown", (event) => {
  const stops = [field, ...list.querySelectorAll("a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    stops[stops.indexOf(event.target) + step]?.focus();
    event.preventDefault();
  } else if (event.key === "Enter" && event.target === field) {
    stops[1]?.click();
  } else if (event.key === "Escape") {
    list.hidden = true;
  }
});
document.addEventListener("click", (event) => {
  if (event.target !== field) list.hidden = true;
  // The other language opens at the same place.
  if (event.target.matches(".language")) event.target.hash = location.hash;
});

document.addEventListener("toggle", ({ target }) => {
  if (!target.dataset.cases) return;
  target.querySelector("ul").append(...target.dataset.cases.split(" ").map((number) => link(...BOOK.cases[number])));
  delete target.dataset.cases;
}, true);

document.querySelector(".switches")?.addEventListener("change", ({ target }) => {
  for (const entry of document.querySelectorAll(`[data-standing="${target.value}"]`)) entry.hidden = !target.checked;
});

function openTarget() {
  document.querySelector("details:target")?.setAttribute("open", "");
}
addEventListener("hashchange", openTarget);
addEventListener("load", openTarget);
