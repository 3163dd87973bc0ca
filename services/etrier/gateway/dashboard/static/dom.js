// Building pages. Text only ever becomes text nodes, so no name can turn into markup.

/** h("td.number", {title: "…", onclick}, ...children). Empty attributes and children are skipped. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  if (classes.length) node.className = classes.join(" ");
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, children);
}

export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return node;
}

/** Replaces what a node holds, and gives the focus back to the control of the same id. */
export function refill(node, ...children) {
  const focused = node.contains(document.activeElement) && document.activeElement.id;
  fill(node, children);
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** A user's name, which may run from right to left. */
export const named = (text) => h("bdi", text);

/** A heading that starts with # is over numbers. */
export function table(headings, rows) {
  const heading = (text) =>
    h(text[0] === "#" ? "th.number" : "th", { scope: "col" }, text.replace(/^#/, ""));
  return h("div.scrolls", h("table", h("thead", h("tr", headings.map(heading))), h("tbody", rows)));
}

export const field = (label, control) => h("label.field", h("span", label), control);

/** `options` are [value, text] pairs, or nodes. */
export function select(id, options, chosen, changed) {
  const option = (one) => (Array.isArray(one) ? h("option", { value: one[0] }, one[1]) : one);
  const node = h("select", { id, onchange: () => changed(node.value) }, options.map(option));
  node.value = chosen ?? "";
  if (node.selectedIndex < 0) {
    // A filter that is in force always shows.
    node.append(option([chosen, chosen]));
    node.value = chosen;
  }
  return node;
}

export function modal(title, ...content) {
  const attributes = { "aria-label": title, onclose: () => dialog.remove() };
  const dialog = h("dialog", attributes, h("h2", title), content);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

let quiet;
export function announce(text) {
  const news = fill(document.getElementById("news"), h("p", text));
  clearTimeout(quiet);
  quiet = setTimeout(() => fill(news), 6000);
}

// The gateway's MathML is the one markup that is parsed.
const asIs = { createHTML: (text) => text };
const policy = window.trustedTypes?.createPolicy("mathml", asIs) ?? asIs;
export const math = (markup) =>
  new DOMParser().parseFromString(policy.createHTML(markup), "text/html").querySelector("math");

/** Wraps a task so that starting it again cancels the run before. */
export function latestOnly(task) {
  let running;
  return (...args) => {
    running?.abort();
    running = new AbortController();
    return task(running.signal, ...args);
  };
}
