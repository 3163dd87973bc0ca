// The side panel: one element with its checks and figures, or the trace of one of them.
import { read, readView, trouble } from "./api.js";
import { fill, h, latestOnly, named, refill } from "./dom.js";
import { remedy } from "./remedy.js";
import { CLOSED, go, link, ofElement, route, withOwner } from "./route.js";
import { worked } from "./trace.js";
import { traceLink } from "./verdicts.js";
import {
  amount,
  badge,
  clauseOf,
  elementName,
  gauge,
  kindName,
  missing,
  number,
  t,
  verdictBadge,
  waiverTag,
} from "./words.js";

const panel = document.getElementById("panel");
const FIRST_CHECKS = 5;
// The figures that bear on a rule, by words in its id.
const ABOUT = {
  moment: /bending|moment|stress|steel_needed/,
  shear: /shear|links/,
  interaction: /bending|compression/,
  soil: /bearing|contact|lift_off/,
  spectrum: /period|base_shear|spectrum/,
  drift: /drift|delta/,
  section: /^(?!.*(loads|quantities)\.)/,
};

let shown, opener;

function figure({ title, caption, svg }) {
  const image = h("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: title });
  return h("figure", h("h3", title), image, caption && h("figcaption", caption));
}

const part = (row) => row.owner && named(row.element.slice(row.owner.length + 1));

function check(verdict) {
  const lack = missing(verdict);
  return h(
    "li.opens",
    h("span", verdictBadge(verdict), waiverTag(verdict)),
    h(
      "span",
      traceLink(verdict, verdict.title),
      h("small", part(verdict), verdict.owner && " · ", clauseOf(verdict), lack && ` · ${lack}`),
    ),
    gauge(verdict),
  );
}

const folded = (title, count, content) =>
  count && h("details", h("summary", `${title} (${number(count)})`), content);

function quantities(view, rows) {
  const item = (row) =>
    h(
      "li.opens",
      h("span", traceLink(row, row.title), h("small", part(row))),
      h("span.number", amount(row.value, row.unit)),
    );
  const items = rows.map((row) => item(withOwner(view, row)));
  return folded(
    t("Calculated values", "Grandeurs calculées"),
    rows.length,
    h("ul.checks.values", items),
  );
}

/** Figures take longer than verdicts, so they fill in afterwards. */
function later(view, element, signal, draw) {
  const place = h("div", { "aria-busy": "true" });
  readView(view, "details", { element }, signal)
    .then(
      (details) => fill(place, draw(details)),
      (error) => fill(place, trouble(error)),
    )
    .then(() => place.removeAttribute("aria-busy"));
  return place;
}

async function member(view, element, signal) {
  const { verdicts } = await read(view, "verdicts", { element, limit: 10_000 }, signal);
  const own = view.elements.find((one) => one.element === element);
  if (!own)
    return [
      [named(element)],
      h(
        "p.empty",
        t("This revision has no such element.", "Cet élément n'existe pas dans cette révision."),
      ),
    ];
  // Of the checks passed, those under load come before those of detailing.
  const loaded = new Set(view.rules.filter((one) => one.loaded).map((one) => one.rule));
  const rank = (one) =>
    one.status !== "pass" ? 0 : one.level === "requirement" && loaded.has(one.rule) ? 1 : 2;
  verdicts.sort((a, b) => rank(a) - rank(b));
  const first = Math.max(FIRST_CHECKS, verdicts.filter((one) => one.status !== "pass").length);
  const rest = verdicts.slice(first);
  const body = [
    h("p.muted.facts", kindName(own.kind), own.storey && [" · ", named(own.storey)]),
    h("ul.checks", verdicts.slice(0, first).map(check)),
    folded(
      t("Other checks passed", "Autres vérifications satisfaites"),
      rest.length,
      h("ul.checks", rest.map(check)),
    ),
    remedy(view, own, verdicts, signal),
    later(view, element, signal, (details) => [
      h("div.figures", details.figures.map(figure)),
      quantities(view, details.quantities),
    ]),
  ];
  return [[named(elementName(element)), badge(own.status ?? "none")], body];
}

async function calculation(view, { element, part, trace: rule }, signal) {
  const trace = await readView(view, "trace", { element: part ?? element, rule }, signal);
  const relevant = (one) => (!part || element === "building") && ABOUT[one.kind]?.test(rule);
  const figures = later(view, element, signal, (details) =>
    h("div.figures", details.figures.filter(relevant).map(figure)),
  );
  return [[trace.title], worked(view, trace, figures)];
}

function close() {
  panel.hidden = true;
  fill(panel);
  if (shown) document.getElementById(opener)?.focus();
  shown = undefined;
}

const draw = latestOnly(async (signal, view, place, moved) => {
  if (!view) return close();
  let title, body;
  try {
    [title, body] = await (place.trace
      ? calculation(view, place, signal)
      : member(view, place.element, signal));
  } catch (error) {
    if (signal.aborted) return;
    [title, body] = [named(place.trace ?? place.element), trouble(error)];
  }
  const back =
    place.trace &&
    link("a.back", ofElement(place.element), "← ", named(elementName(place.element)));
  const heading = h("h2", { id: "panel-title", tabindex: -1 }, title);
  const shut = link(
    "a.close",
    CLOSED,
    { "aria-label": t("Close", "Fermer"), title: t("Close (Esc)", "Fermer (Échap)") },
    "✕",
  );
  refill(panel, h("header", h("div", back, heading), shut), body);
  panel.hidden = false;
  if (moved) {
    panel.scrollTop = 0;
    heading.focus({ preventScroll: true });
    document.querySelector(".tile[aria-current]")?.scrollIntoView({ block: "nearest" });
  }
});

export function showPanel(view) {
  const { element, part, trace } = route();
  document.querySelector(".tile[aria-current]")?.removeAttribute("aria-current");
  if (!view || !element) return draw(null);
  document.getElementById(`tile:${element}`)?.setAttribute("aria-current", "true");
  const key = JSON.stringify([element, part, trace]);
  if (shown?.view === view && shown.key === key) return;
  if (document.getElementById("main").contains(document.activeElement))
    opener = document.activeElement.id;
  draw(view, { element, part, trace }, shown?.key !== key);
  shown = { view, key };
}

addEventListener("keydown", ({ key }) => {
  if (key !== "Escape" || document.querySelector("dialog")) return;
  const menu = document.querySelector(".menu[open]");
  if (menu) menu.open = false;
  else if (shown) go(CLOSED);
});
