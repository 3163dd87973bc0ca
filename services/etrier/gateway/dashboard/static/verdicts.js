// Every verdict, worst first. The gateway filters and pages, so the page only ever holds a hundred.
import { read, trouble } from "./api.js";
import { field, fill, h, latestOnly, named, refill, select, table } from "./dom.js";
import { link, note, ofTrace, route } from "./route.js";
import {
  STATUSES,
  amount,
  clauseOf,
  elementName,
  gauge,
  kindName,
  kindsOf,
  levelName,
  missing,
  number,
  statusName,
  t,
  verdictBadge,
  waiverTag,
} from "./words.js";

const PAGE = 100;
const SUGGESTED = 30;

export const traceLink = (row, ...text) =>
  link("a.name", ofTrace(row), { id: `trace:${row.element}:${row.rule ?? row.name}` }, text);

function row(verdict) {
  return h(
    "tr.opens",
    h("td", verdictBadge(verdict), waiverTag(verdict)),
    h("td", named(elementName(verdict.element)), h("small", named(verdict.storey))),
    h(
      "td",
      traceLink(verdict, verdict.title),
      h("small", [clauseOf(verdict), missing(verdict)].filter(Boolean).join(" · ")),
    ),
    h("td.number.wide", amount(verdict.demand, verdict.unit)),
    h("td.number.wide", amount(verdict.capacity, verdict.unit)),
    h("td.number", gauge(verdict)),
    h("td.wide", named(verdict.combination)),
  );
}

function question() {
  const { status, level, kind, storey, code, rule, name, least } = route();
  return { status, level, kind, storey, code, rule, element: name, min_utilisation: least };
}

function filters(view, changed) {
  const all = ["", t("All", "Tous")];
  const choice = (name, label, options) =>
    field(
      label,
      select(name, [all, ...options], route()[name], (value) => changed({ [name]: value })),
    );
  const codes = [...new Set(view.rules.map((one) => one.pack))].sort();
  const rulesOf = (code) =>
    view.rules.filter((one) => one.pack === code).sort((a, b) => a.rule.localeCompare(b.rule));
  const option = (one) =>
    h("option", { value: one.rule }, `${one.title} (${one.rule.replace(/^[^.]*\./, "")})`);
  const names = h("datalist", { id: "names" });
  const oninput = () => {
    const typed = name.value.trim();
    const close = [...view.names].filter((one) => one.toLowerCase().includes(typed.toLowerCase()));
    fill(
      names,
      close.slice(0, SUGGESTED).map((value) => h("option", { value })),
    );
    changed({
      name: view.names.has(typed)
        ? typed
        : (close.find((one) => one.length === typed.length) ?? typed),
    });
  };
  const name = h("input", {
    id: "name",
    type: "search",
    dir: "auto",
    list: "names",
    value: route().name,
    oninput,
  });
  const thresholds = [0.5, 0.75, 0.9, 0.95, 1].map((one) => [String(one), `≥ ${number(one)}`]);
  return h(
    "div.filters",
    choice(
      "status",
      t("Status", "État"),
      STATUSES.map((one) => [one, statusName(one)]),
    ),
    choice(
      "level",
      t("Level", "Portée"),
      ["requirement", "guidance"].map((one) => [one, levelName(one)]),
    ),
    choice(
      "storey",
      t("Storey", "Niveau"),
      view.storeys.toReversed().map((one) => [one, one]),
    ),
    choice(
      "kind",
      t("Kind", "Type"),
      kindsOf(view.elements).map((one) => [one, kindName(one)]),
    ),
    choice(
      "code",
      t("Code", "Règlement"),
      codes.map((one) => [one, one]),
    ),
    choice(
      "rule",
      t("Rule", "Règle"),
      codes.map((code) => h("optgroup", { label: code }, rulesOf(code).map(option))),
    ),
    choice("least", t("Utilisation", "Taux"), thresholds),
    field(t("Element", "Élément"), [name, names]),
  );
}

export function verdicts(view, leaving, kept) {
  const body = h("div.card");
  const total = h("span", { id: "total", "aria-live": "polite" });
  const pager = h("span.pager");
  const headings = [
    t("Status", "État"),
    t("Element", "Élément"),
    t("Check", "Vérification"),
    t("#Demand", "#Sollicitation"),
    t("#Capacity", "#Capacité"),
    t("#Utilisation", "#Taux"),
    t("Combination", "Combinaison"),
  ];

  // `cursors` leads from the first page to the one on show.
  const load = latestOnly(async (signal, cursors) => {
    body.setAttribute("aria-busy", "true");
    try {
      const page = await read(
        view,
        "verdicts",
        { ...question(), limit: PAGE, cursor: cursors.at(-1) },
        signal,
      );
      const turn = (id, text, to) =>
        h("button", { id, disabled: !to, onclick: () => load(to) }, text);
      const first = cursors.length * PAGE;
      fill(
        body,
        page.verdicts.length
          ? table(headings, page.verdicts.map(row))
          : h("p.empty", t("No verdict matches.", "Aucun verdict ne correspond.")),
      );
      refill(
        pager,
        page.verdicts.length && `${number(first + 1)} – ${number(first + page.verdicts.length)}`,
        turn("back", t("Previous", "Précédents"), cursors.length && cursors.slice(0, -1)),
        turn("next", t("Next", "Suivants"), page.next && [...cursors, page.next]),
      );
    } catch (error) {
      if (!signal.aborted && !leaving.aborted) fill(body, trouble(error));
    }
    if (!signal.aborted) body.removeAttribute("aria-busy");
  });
  // Counting costs more than a page does, so the rows do not wait for it.
  const count = latestOnly(async (signal) => {
    fill(total);
    const page = await read(
      view,
      "verdicts",
      { ...question(), limit: 1, count: true },
      signal,
    ).catch(() => null);
    if (page) fill(total, `${number(page.total)} ${page.total === 1 ? "verdict" : "verdicts"}`);
  });
  const changed = (changes) => {
    if (changes) (note(changes), kept());
    load([]);
    count();
  };
  changed();
  return [filters(view, changed), h("div.toolbar", total, pager), h("div.verdicts", body)];
}
