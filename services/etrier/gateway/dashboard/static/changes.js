// The list of revisions, and what differs between the one on show and an earlier one.
import { get, pathOf, read, trouble } from "./api.js";
import { field, fill, h, named, select, table } from "./dom.js";
import { grouped } from "./findings.js";
import { address, go, route } from "./route.js";
import { traceLink } from "./verdicts.js";
import { badge, elementName, lang, number, ratio, t, verdictBadge, when } from "./words.js";

const MOST_ROWS = 200;
const LISTED = 30;

function capped(title, headings, items, row) {
  const left = items.length - MOST_ROWS;
  const rest =
    left > 0 && h("p.empty", t(`… and ${number(left)} more.`, `… et ${number(left)} de plus.`));
  return (
    items.length && [
      h("h2", `${title} (${number(items.length)})`),
      h("div.card", table(headings, items.slice(0, MOST_ROWS).map(row)), rest),
    ]
  );
}

export function written(value) {
  if (value == null) return h("span.muted", "–");
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  return named(text.length > 160 ? `${text.slice(0, 160)}…` : text);
}

const sides = () => [t("Before", "Avant"), t("After", "Après")];

function verdictRow({ element, before, after }) {
  const state = (verdict) =>
    h(
      "td",
      verdict
        ? [verdictBadge(verdict), " ", verdict.utilisation != null && ratio(verdict.utilisation)]
        : written(null),
    );
  return h(
    after ? "tr.opens" : "tr",
    h("td", named(elementName(element))),
    h("td", after ? traceLink(after, after.title) : before.title),
    state(before),
    state(after),
  );
}

function bill(view, diff, { before, after, total, comparable }) {
  const repriced = diff.model.find(({ path }) => path === "prices.currency");
  const currencies = [repriced ? repriced.before : view.currency, view.currency];
  if (repriced) total.cost = null;
  const measures = [
    ["concrete", t("Concrete", "Béton"), "m³"],
    ["formwork", t("Formwork", "Coffrage"), "m²"],
    ["steel", t("Steel", "Acier"), "kg"],
    ["cost", t("Cost", "Coût")],
  ];
  const row = ([key, name, unit]) => {
    const cell = (value, currency, options) =>
      h("td.number", number(value, options), value != null && [" ", named(unit ?? currency)]);
    const known = before[key] != null || after[key] != null;
    return (
      known &&
      h(
        "tr",
        { id: `bill-${key}` },
        h("td", name),
        cell(before[key], currencies[0]),
        cell(after[key], currencies[1]),
        cell(total[key], currencies[1], { signDisplay: "exceptZero" }),
      )
    );
  };
  const notes = [
    after.cost == null &&
      t(
        "Add “prices” to the model to see the cost.",
        "Ajoutez « prices » au modèle pour voir le coût.",
      ),
    !comparable &&
      t(
        "The two revisions do not measure the same things: part of the change is only a gap in one.",
        "Les deux révisions ne métrent pas les mêmes ouvrages : une part de l'écart n'est qu'une lacune.",
      ),
  ];
  const headings = [
    t("Item", "Poste"),
    ...sides().map((side) => `#${side}`),
    t("#Change", "#Écart"),
  ];
  return [table(headings, measures.map(row)), notes.map((text) => text && h("p.empty", text))];
}

function difference(view, diff, signal) {
  const flips = ({ before, after }) => (before?.status ?? "pass") !== (after?.status ?? "pass");
  const failing = ({ after }) => Number(after?.level === "requirement" && after.status !== "pass");
  const headings = [t("Element", "Élément"), t("Check", "Vérification"), ...sides()];
  const edit = ({ path, before, after }) =>
    h("tr", h("td", h("code", named(path))), h("td", written(before)), h("td", written(after)));
  const found = (title, items) =>
    items.length && [h("h2", title), h("div.card", grouped(view, items))];
  const cost = h("div.card", { "aria-busy": "true" });
  read(view, "quantities", { from: diff.from.revision }, signal)
    .then(
      ({ change }) => fill(cost, bill(view, diff, change)),
      (error) => fill(cost, trouble(error)),
    )
    .then(() => cost.removeAttribute("aria-busy"));
  const flipped = diff.verdicts.filter(flips).sort((a, b) => failing(b) - failing(a));
  return [
    diff.rules_changed &&
      h(
        "p.notice.incomplete",
        t(
          "The rules or their parameters changed too.",
          "Les règles ou leurs paramètres ont aussi changé.",
        ),
      ),
    capped(
      t("Changes to the model", "Modifications du modèle"),
      [t("Field", "Champ"), ...sides()],
      diff.model,
      edit,
    ),
    capped(
      t("Verdicts that changed status", "Verdicts qui changent d'état"),
      headings,
      flipped,
      verdictRow,
    ) || h("p.notice.none", t("No verdict changed status.", "Aucun verdict ne change d'état.")),
    h("h2", t("Quantities and cost", "Métré et coût")),
    cost,
    found(t("New findings", "Nouveaux constats"), diff.findings.added),
    found(t("Findings that went", "Constats levés"), diff.findings.removed),
    capped(
      t("Other verdicts that moved", "Autres verdicts modifiés"),
      headings,
      diff.verdicts.filter((one) => !flips(one)),
      verdictRow,
    ),
  ];
}

function history(view, revisions) {
  const item = ({ revision, status, event }) => {
    const href = address({
      project: view.project,
      firm: view.firm,
      tab: "changes",
      revision: revision === view.latest ? null : revision,
    });
    const name = h(
      "a.name",
      { href, id: `revision-${revision}`, "aria-current": revision === view.revision && "true" },
      t("Revision ", "Révision ") + revision,
    );
    return h(
      "li.opens",
      h("span", name, h("small", when(event.received)), h("small", named(event.sender))),
      badge(status),
    );
  };
  return h("ul.checks.values.card", revisions.map(item));
}

async function load(view, signal) {
  const newest = Math.min(view.latest, view.revision + LISTED / 2);
  const { revisions } = await read(view, "revisions", { revision: newest, limit: LISTED }, signal);
  const earlier = revisions.filter((one) => one.revision < view.revision && one.status !== "error");
  const from = route().from ?? earlier[0]?.revision;
  if (!from)
    return [
      history(view, revisions),
      h(
        "p.empty",
        t(
          "There is no earlier revision to compare with.",
          "Il n'y a pas de révision antérieure à comparer.",
        ),
      ),
    ];
  const diff = await get(
    pathOf(view.project, "diff"),
    { firm: view.firm, from, to: view.revision, lang },
    signal,
  );
  const choices = earlier.map((one) => [
    String(one.revision),
    t("Revision ", "Révision ") + one.revision,
  ]);
  const chooser = field(
    t(`Compare revision ${view.revision} with`, `Comparer la révision ${view.revision} à`),
    select("from", choices, String(from), (from) => go({ from })),
  );
  return [
    history(view, revisions),
    h("div", h("div.filters", chooser), difference(view, diff, signal)),
  ];
}

export function changes(view, signal) {
  const body = h("div.revisions");
  load(view, signal).then(
    (content) => fill(body, content),
    (error) => fill(body, trouble(error)),
  );
  return body;
}
