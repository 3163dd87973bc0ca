// The lightest change that makes a member pass: sought on request, and posted only on request.
import { post, read, session, trouble } from "./api.js";
import { written } from "./changes.js";
import { fill, h, named, table } from "./dom.js";
import { note } from "./route.js";
import { badge, missing, number, ratio, t, verdictBadge } from "./words.js";

const WAIT_SECONDS = 120;
const MOST_OBSTACLES = 8;

function proposal({ element, summary, changes, before, after, notes, obstacles }) {
  const change = (one) =>
    h(
      "tr",
      h("td", h("code", one.field)),
      h("td", written(one.before)),
      h("td", h("strong", written(one.after))),
    );
  const both = (name, show) => h("tr", h("td", name), h("td", show(before)), h("td", show(after)));
  const effects = after && [
    both(t("Status", "État"), (side) => badge(side.status ?? "none")),
    both(t("Utilisation, with detailing", "Taux, dispositions comprises"), (side) =>
      ratio(side.utilisation),
    ),
    both(t("Steel (kg)", "Acier (kg)"), (side) => number(side.steel)),
  ];
  const obstacle = (row) => h("p", verdictBadge(row), " ", row.title, h("small", missing(row)));
  return [
    h("p", h("strong", named(element)), " · ", summary),
    changes.length &&
      table(
        [t("Field", "Champ"), t("Now", "Actuel"), t("Proposed", "Proposé")],
        [changes.map(change), effects],
      ),
    obstacles.slice(0, MOST_OBSTACLES).map(obstacle),
    notes.map((text) => h("p.muted", text)),
  ];
}

function posting(view, { patch, baserevision }) {
  // One id for the offer, so that a second click cannot make a second revision.
  const id = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const event = {
    specversion: "1.0",
    type: "etrier.model.changed",
    source: "dashboard",
    id,
    subject: view.project,
    baserevision,
    data: patch,
  };
  const outcome = h("div");
  const onclick = async () => {
    fill(outcome, h("p.muted", { "aria-busy": "true" }, t("Checking…", "Calcul en cours…")));
    try {
      await post("v1/events", { wait: WAIT_SECONDS }, event);
      note({ revision: null });
      dispatchEvent(new Event("stale"));
    } catch (error) {
      fill(outcome, trouble(error));
    }
  };
  const own = (view.firm ?? session.me.firm) === session.me.firm;
  const mayPost = own && session.may("submitter") && baserevision === view.latest;
  return [
    h(
      "details",
      h("summary", t("As a merge patch", "Sous forme de correctif JSON")),
      h("pre", JSON.stringify(patch, null, 2)),
    ),
    mayPost &&
      h(
        "p.muted",
        t(
          "Make the same change in your own file, or sending it again will undo this.",
          "Reportez ce changement dans votre fichier : le renvoyer tel quel l'annulerait.",
        ),
      ),
    mayPost &&
      h(
        "button.primary",
        { onclick },
        t("Apply as a new revision", "Appliquer dans une nouvelle révision"),
      ),
    outcome,
  ];
}

export function remedy(view, { element, status }, verdicts, signal) {
  const bare = verdicts.some((one) => one.missing?.some((field) => /^(bars|links)\b/.test(field)));
  if (element === "building" || (status !== "fail" && !bare)) return null;
  const title = h("h3", { tabindex: -1 }, t("Remedy", "Remède"));
  const onclick = async () => {
    fill(
      box,
      title,
      h(
        "p.muted",
        { "aria-busy": "true" },
        t("Trying bars, links, then sections…", "Essai des barres, des cadres, puis des sections…"),
      ),
    );
    title.focus({ preventScroll: true });
    box.classList.add("remedy");
    try {
      const offer = await read(view, "remedies", { element }, signal);
      fill(box, title, offer.remedies.map(proposal), offer.patch.elements && posting(view, offer));
    } catch (error) {
      fill(box, title, trouble(error), ask);
    }
  };
  const ask = h(
    "button.primary",
    { id: "remedy", onclick },
    status === "fail"
      ? t("Find a remedy", "Chercher un remède")
      : t("Propose bars", "Proposer un ferraillage"),
  );
  const box = h("div.offer", ask);
  return box;
}
