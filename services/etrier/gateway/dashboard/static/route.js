// What is on show lives in the address's fragment, so that every view can be linked to.
import { h } from "./dom.js";

export const route = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const query = (values) =>
  new URLSearchParams(Object.entries(values).filter(([, value]) => value != null && value !== ""));

export const address = (place) => `#${query(place)}`;

export const go = (changes) => (location.hash = address({ ...route(), ...changes }));

/** Changes the address without drawing the page again. */
export const note = (changes) =>
  history.replaceState(null, "", address({ ...route(), ...changes }));

/** A link that keeps the rest of the view, as it is when the link is followed. */
export function link(selector, changes, ...children) {
  const node = h(selector, ...children);
  const aim = () => (node.href = address({ ...route(), ...changes }));
  aim();
  for (const event of ["click", "pointerdown"]) node.addEventListener(event, aim);
  return node;
}

export const CLOSED = { element: null, part: null, trace: null };

export const ofElement = (element) => ({ ...CLOSED, element });

export const ofTrace = (row) => ({
  element: row.owner ?? row.element,
  part: row.owner && row.element,
  trace: row.rule ?? row.name,
});

/** The element that a name such as raft/rib belongs to. */
export function withOwner(view, row) {
  let owner = row.element;
  while (!view.names.has(owner) && owner.includes("/"))
    owner = owner.slice(0, owner.lastIndexOf("/"));
  return { ...row, owner: owner !== row.element && view.names.has(owner) ? owner : null };
}
