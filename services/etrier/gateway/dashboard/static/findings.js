// Findings, which explain verdicts, and waivers, which accept one without changing it.
import { call, get, pathOf, post, session, trouble } from "./api.js";
import { field, fill, h, modal, named, table } from "./dom.js";
import { link, ofElement, withOwner } from "./route.js";
import { traceLink } from "./verdicts.js";
import { elementName, t, when } from "./words.js";

const reload = () => dispatchEvent(new Event("stale"));
const MOST_EVIDENCE = 12;
const FIRST_FINDINGS = 3;

const stateOf = ({ state, lapsed_in }) =>
  ({
    active: t("Active", "En vigueur"),
    lapsed: t(`Lapsed in revision ${lapsed_in}`, `Caduque depuis la révision ${lapsed_in}`),
    withdrawn: t("Withdrawn", "Retirée"),
  })[state];

/** Asks, acts, and keeps what was typed when the service refuses. */
function confirm(title, text, controls, action, act) {
  const refusal = h("div");
  const onsubmit = (event) => {
    event.preventDefault();
    act().then(
      () => (dialog.close(), reload()),
      (error) => fill(refusal, trouble(error)),
    );
  };
  const cancel = h(
    "button",
    { type: "button", onclick: () => dialog.close() },
    t("Cancel", "Annuler"),
  );
  const dialog = modal(
    title,
    h(
      "form",
      { onsubmit },
      h("p.muted", text),
      controls,
      refusal,
      h("div.actions", cancel, h("button.primary", action)),
    ),
  );
}

function askForWaiver(view, { element, rule }) {
  const reason = h("textarea", {
    id: "reason",
    required: true,
    rows: 4,
    maxlength: 4000,
    dir: "auto",
  });
  const text = t(
    "The verdict stays as it is. The waiver lapses when its inputs change.",
    "Le verdict reste inchangé. La dérogation devient caduque si ses données changent.",
  );
  const act = () =>
    post(
      pathOf(view.project, "waivers"),
      { firm: view.firm },
      { element, rule, reason: reason.value, revision: view.revision },
    );
  confirm(
    t("Record a waiver", "Accorder une dérogation"),
    text,
    field(t("Reason", "Motif"), reason),
    t("Record", "Enregistrer"),
    act,
  );
}

function withdrawal(view, waiver) {
  if (waiver.state !== "active" || !session.may("auditor") || waiver.firm !== session.me.firm)
    return null;
  const act = () =>
    call(pathOf(view.project, `waivers/${waiver.id}`), { firm: view.firm }, { method: "DELETE" });
  const text = t(
    "It stays in the list, marked as withdrawn.",
    "Elle reste dans la liste, marquée comme retirée.",
  );
  const onclick = () =>
    confirm(
      t("Withdraw the waiver", "Retirer la dérogation"),
      text,
      null,
      t("Withdraw", "Retirer"),
      act,
    );
  return h("button", { onclick }, t("Withdraw", "Retirer"));
}

const signature = (waiver) =>
  h("small", named(waiver.author), ", ", named(waiver.firm), ", ", when(waiver.created));

/** For a trace: its waiver, and the way to record one. */
export function waiverOf(view, trace) {
  const { waiver } = trace;
  const open = trace.status !== "pass" && waiver?.state !== "active" && session.may("auditor");
  return [
    waiver &&
      h(
        "div.notice.none",
        h("strong", t("Waiver: ", "Dérogation : "), stateOf(waiver)),
        h("p.reason", { dir: "auto" }, waiver.reason),
        signature(waiver),
      ),
    open &&
      h(
        "button",
        { id: "waive", onclick: () => askForWaiver(view, trace) },
        t("Record a waiver", "Accorder une dérogation"),
      ),
  ];
}

function finding(view, { message, elements = [], evidence = [] }) {
  const proof = (row) =>
    traceLink(withOwner(view, row), named(elementName(row.element)), ` · ${row.rule ?? row.name}`);
  const place = (name) => link("a", ofElement(name), named(elementName(name)));
  const links = evidence.length
    ? evidence.slice(0, MOST_EVIDENCE).map(proof)
    : elements.slice(0, MOST_EVIDENCE).map(place);
  return [h("p", message), h("p.evidence", links)];
}

/** Findings of one sort stand together, and all but the first few are folded. */
export function grouped(view, found) {
  return [...new Set(found.map((one) => one.title))].map((title) => {
    const items = found.filter((one) => one.title === title).map((one) => finding(view, one));
    const rest = items.splice(FIRST_FINDINGS);
    const more = h(
      "details",
      h("summary", t(`${rest.length} more`, `${rest.length} de plus`)),
      rest,
    );
    return h("article.finding", h("h3", title), items, rest.length && more);
  });
}

function waivers(view, found) {
  if (!found.length)
    return h(
      "p.empty",
      t(
        "No waiver. An auditor records one from a check's trace.",
        "Aucune dérogation. Un contrôleur l'accorde depuis le détail d'une vérification.",
      ),
    );
  const row = (waiver) =>
    h(
      "tr",
      h("td", named(elementName(waiver.element))),
      h("td", traceLink(withOwner(view, waiver), waiver.rule)),
      h("td", h("p.reason", { dir: "auto" }, waiver.reason), signature(waiver)),
      h("td", stateOf(waiver), " ", withdrawal(view, waiver)),
    );
  return table(
    [t("Element", "Élément"), t("Rule", "Règle"), t("Reason", "Motif"), t("State", "État")],
    found.map(row),
  );
}

export function findings(view, signal) {
  const list = h("div.card");
  get(pathOf(view.project, "waivers"), { firm: view.firm }, signal).then(
    (answer) => fill(list, waivers(view, answer.waivers)),
    (error) => fill(list, trouble(error)),
  );
  const none = h("p.empty", view.findings_unavailable ?? t("No finding.", "Aucun constat."));
  return [
    h("h2", t("Findings", "Constats")),
    h("div.card", view.findings.length ? grouped(view, view.findings) : none),
    h("h2", t("Waivers", "Dérogations")),
    list,
  ];
}
