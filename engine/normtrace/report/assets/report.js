// Selecting a step or an input shows what it rests on and what uses it.
(() => {
  const panel = document.getElementById("panel");
  const all = [...document.querySelectorAll("main [data-uses]")];
  const uses = new Map(all.map((step) => [step, []]));
  const users = new Map(all.map((step) => [step, []]));
  for (const step of all) {
    for (const id of step.dataset.uses.split(" ")) {
      const used = document.getElementById(id);
      if (!uses.has(used)) continue;
      uses.get(step).push(used);
      users.get(used).push(step);
    }
  }

  function reach(start, edges) {
    const found = new Set(edges.get(start));
    for (const step of found) edges.get(step).forEach((next) => found.add(next));
    return all.filter((step) => step !== start && found.has(step));
  }

  function make(tag, attributes = {}, ...children) {
    const [, drawn, name] = tag.match(/(svg:)?(.*)/);
    const node = drawn ? document.createElementNS("http://www.w3.org/2000/svg", name) : document.createElement(name);
    for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
    node.append(...children);
    return node;
  }

  // The base, subscript and superscript. What has no symbol goes by the number of its step.
  function symbol(step) {
    const number = parseInt(step.querySelector("h4 a")?.textContent);
    const text = step.dataset.symbol || (number ? "№ " + number : step.dataset.label.slice(0, 9) + "…");
    return text.match(/^([^_^]*)(?:_([^^′]*))?\^?(.*)$/).slice(1).map((part) => part || "");
  }

  function graph(step) {
    const [WIDTH, HEIGHT, PITCH, STRIDE] = [84, 24, 30, 111];
    const columns = [uses.get(step), [step], users.get(step)];
    const height = PITCH * Math.max(...columns.map((column) => column.length));
    const drawing = make("svg:svg", { width: 2 * STRIDE + WIDTH + 2, height });
    columns.forEach((column, side) => column.forEach((other, index) => {
      const x = 1 + side * STRIDE, y = height / 2 + (index - (column.length - 1) / 2) * PITCH;
      if (side !== 1) {
        const [from, to] = side ? [x, 1 + STRIDE + WIDTH] : [x + WIDTH, 1 + STRIDE], bend = (from + to) / 2;
        drawing.append(make("svg:path", { d: `M${from} ${y}C${bend} ${y} ${bend} ${height / 2} ${to} ${height / 2}` }));
      }
      const [base, sub, sup] = symbol(other);
      const script = (text, shift) => make("svg:tspan", { "baseline-shift": shift, "font-size": 10 }, text);
      drawing.append(make("svg:a", { href: "#" + other.id, class: ["used", "chosen", "user"][side] },
        make("svg:title", {}, other.dataset.label),
        make("svg:rect", { x, y: y - HEIGHT / 2, width: WIDTH, height: HEIGHT, rx: 5 }),
        make("svg:text", { x: x + WIDTH / 2, y: y + 4, "text-anchor": "middle" }, base, script(sub, -3), script(sup, 4))));
    }));
    return drawing;
  }

  function list(title, steps) {
    const items = steps.map((step) => {
      const [base, sub, sup] = symbol(step);
      const name = make("b", {}, base.endsWith("…") ? "" : base, make("sub", {}, sub), make("sup", {}, sup));
      return make("li", {}, make("a", { href: "#" + step.id }, name, step.dataset.label));
    });
    return [make("h3", {}, title), make("ul", {}, ...(items.length ? items : [make("li", {}, panel.dataset.none)]))];
  }

  function select(step) {
    all.forEach((other) => other.classList.remove("selected", "behind", "ahead"));
    panel.hidden = !uses.has(step);
    if (panel.hidden) return;
    const behind = reach(step, uses), ahead = reach(step, users);
    step.classList.add("selected");
    for (let fold = step.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    behind.forEach((other) => other.classList.add("behind"));
    ahead.forEach((other) => other.classList.add("ahead"));
    const close = make("button", { "aria-label": panel.dataset.close }, "×");
    close.onclick = () => select(null);
    panel.replaceChildren(close, make("h2", {}, step.dataset.label), graph(step),
      ...list(panel.dataset.rests, behind), ...list(panel.dataset.used, ahead));
  }

  const target = (hash) => document.getElementById(decodeURIComponent(hash.slice(1)));
  document.querySelector("main").addEventListener("click", ({ target: clicked }) => {
    const step = clicked.closest("[data-uses]");
    // A row of the conclusion stands for the step that its last cell leads to.
    const link = clicked.closest("a") || (!step && clicked.closest("tr")?.querySelector("td:last-child a"));
    if (link) select(target(link.hash));
    else if (step) select(step);
  });
  addEventListener("keydown", (event) => event.key === "Escape" && select(null));
  addEventListener("hashchange", () => select(target(location.hash)));
  document.body.classList.add("live");
  select(target(location.hash));
})();
