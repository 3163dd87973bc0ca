// Storeys from the roof down, and in each a tile for every element, shaded by its utilisation.
import { field, fill, h, named, select } from "./dom.js";
import { link, note, ofElement, route } from "./route.js";
import {
  MARKS,
  STATUSES,
  elementName,
  kindName,
  kindsOf,
  number,
  ratio,
  statusName,
  t,
} from "./words.js";

// Beyond this many tiles, each group shows its worst and counts the rest.
const MOST_TILES = 1500;
const BANDS = [0.5, 0.75, 0.9];
const FOUNDATIONS = [
  "pad_footing",
  "strip_footing",
  "raft",
  "tie_beam",
  "basement_wall",
  "retaining_wall",
];
const byName = new Intl.Collator(undefined, { numeric: true });

const severity = (row) => STATUSES.indexOf(row.status) >>> 0;
const worstFirst = (a, b) =>
  severity(a) - severity(b) || (b.utilisation ?? 0) - (a.utilisation ?? 0);
const needsWork = (row) => row.status && row.status !== "pass";

// A failure keeps the figure that makes it one.
const underLoad = (row) => (row.status === "fail" ? row : { ...row, utilisation: row.loaded });

function groupBy(rows, key) {
  const groups = new Map();
  for (const row of rows)
    (groups.get(key(row)) ?? groups.set(key(row), []).get(key(row))).push(row);
  return groups;
}

function tile({ element, status, utilisation }) {
  const state = status ?? "none";
  const tone =
    status === "pass" ? `pass.band${BANDS.filter((limit) => utilisation > limit).length}` : state;
  const used = utilisation == null ? "" : ratio(utilisation, 2);
  const label = [elementName(element), statusName(state), used].filter(Boolean).join(", ");
  const attributes = {
    id: `tile:${element}`,
    tabindex: -1,
    title: label,
    "aria-label": label,
    "aria-current": route().element === element && "true",
  };
  return link(
    `a.tile.${tone}`,
    ofElement(element),
    attributes,
    named(elementName(element)),
    h("span", `${MARKS[state]} ${used}`),
  );
}

function group(kind, rows, most) {
  const ranked = rows.length > most ? rows.toSorted(worstFirst) : rows;
  const shown = ranked.slice(0, most).sort((a, b) => byName.compare(a.element, b.element));
  const rest = ranked.slice(most);
  const open = rest.filter(needsWork).length;
  const more = () => {
    const text = open
      ? t(`${number(open)} not passed`, `dont ${number(open)} à revoir`)
      : `≤ ${ratio(rest[0].utilisation, 2)}`;
    const filters = { tab: "verdicts", kind, storey: rows[0].storey, level: "requirement" };
    return link(
      `a.tile.more.${open ? rest[0].status : "none"}`,
      filters,
      { tabindex: -1 },
      h("bdi", `+ ${number(rest.length)}`),
      h("span", text),
    );
  };
  return h(
    "div.group",
    h("h3", kindName(kind)),
    h("div.tiles", shown.map(tile), rest.length && more()),
  );
}

function bands(view, rows) {
  const outside = (row) => (row.kind === "building" ? 0 : FOUNDATIONS.includes(row.kind) ? 1 : 2);
  const found = groupBy(rows, (row) => row.storey ?? outside(row));
  const titles = [
    t("Whole", "Ensemble"),
    t("Foundations", "Fondations"),
    t("No storey", "Sans niveau"),
  ];
  const order = new Set([0, ...view.storeys.toReversed(), 1, 2, ...found.keys()]);
  const groups = new Set(rows.map((row) => `${row.kind} ${row.storey}`)).size;
  const most = rows.length > MOST_TILES ? Math.max(3, Math.floor(MOST_TILES / groups)) : Infinity;
  return [...order]
    .filter((key) => found.has(key))
    .map((key) => {
      const kinds = groupBy(found.get(key), (row) => row.kind);
      const body = kindsOf(found.get(key)).map((kind) => group(kind, kinds.get(kind), most));
      return h(
        "section.storey",
        h("h2", named(typeof key === "number" ? titles[key] : key)),
        h("div.groups", body),
      );
    });
}

/** The map is one stop for Tab; the arrows move within it. */
function move(event) {
  const tiles = [...event.currentTarget.querySelectorAll(".tile")];
  const at = tiles.indexOf(event.target);
  const from = event.target.getBoundingClientRect();
  const nearest = (way) => {
    const distance = (box) =>
      (box.top - from.top) * way > 5
        ? (box.top - from.top) * way * 100 + Math.abs(box.left - from.left)
        : Infinity;
    const distances = tiles.map((one) => distance(one.getBoundingClientRect()));
    return Number.isFinite(Math.min(...distances)) ? distances.indexOf(Math.min(...distances)) : at;
  };
  const moves = {
    ArrowLeft: () => at - 1,
    ArrowRight: () => at + 1,
    ArrowUp: () => nearest(-1),
    ArrowDown: () => nearest(1),
    Home: () => 0,
    End: () => tiles.length - 1,
  };
  if (at < 0 || event.altKey || !moves[event.key]) return;
  event.preventDefault();
  tiles[moves[event.key]()]?.focus();
}

function keepStop({ currentTarget, target }) {
  for (const stop of currentTarget.querySelectorAll('[tabindex="0"]')) stop.tabIndex = -1;
  target.tabIndex = 0;
}

function legend() {
  const key = (tone, text) =>
    h("span", h(`span.swatch.${tone}`, { "aria-hidden": "true" }, MARKS[tone.split(".")[0]]), text);
  const shades = [...BANDS, 1].map((limit, band) =>
    key(`pass.band${band}`, `≤ ${ratio(limit, 2)}`),
  );
  return h(
    "p.legend",
    shades,
    STATUSES.slice(0, 3).map((status) => key(status, statusName(status))),
  );
}

export function heatMap(view, _signal, kept) {
  const map = h("div.map.card", { onkeydown: move, onfocusin: keepStop });
  const byLoad = view.elements.some((row) => row.loaded != null);
  const draw = (changes) => {
    if (changes) (note(changes), kept());
    const { find = "", show, shade } = route();
    const wanted = (row) =>
      row.element.toLowerCase().includes(find.trim().toLowerCase()) && (!show || needsWork(row));
    const rows = view.elements.filter(wanted).map(shade || !byLoad ? (row) => row : underLoad);
    fill(
      map,
      rows.length
        ? bands(view, rows)
        : h("p.empty", t("No element matches.", "Aucun élément ne correspond.")),
    );
    const first = map.querySelector(".tile.fail") ?? map.querySelector(".tile");
    if (first) first.tabIndex = 0;
  };
  draw();
  const search = h("input", {
    id: "find",
    type: "search",
    dir: "auto",
    value: route().find,
    oninput: () => draw({ find: search.value }),
  });
  const choices = [
    ["", t("All elements", "Tous les éléments")],
    ["open", t("Those not passed", "Ceux à revoir")],
  ];
  const shown = select("show", choices, route().show, (show) => draw({ show }));
  const measures = [
    ["", t("Under load", "Sous charge")],
    ["all", t("With detailing", "Avec les dispositions")],
  ];
  const measure =
    byLoad &&
    field(
      t("Utilisation", "Taux de travail"),
      select("shade", measures, route().shade, (shade) => draw({ shade })),
    );
  return [
    h(
      "div.filters",
      field(t("Element", "Élément"), search),
      field(t("Show", "Afficher"), shown),
      measure,
      legend(),
    ),
    map,
  ];
}
