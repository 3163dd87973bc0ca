// The projects that the key can read, failing ones first.
import { get, session, trouble } from "./api.js";
import { fill, h, named, refill, table } from "./dom.js";
import { address } from "./route.js";
import { STATUSES, badge, number, statusName, t, when } from "./words.js";

const ORDER = ["error", "fail", "incomplete", "pass"];
const POLL_MS = 3000;

function row({ project, firm, status, revision, summary, event }) {
  const foreign = firm !== session.me.firm;
  const count = (name, n = summary.requirement[name]) =>
    h(n ? `td.number.count.${name}` : "td.number.muted", number(n));
  return h(
    "tr.opens",
    h(
      "td",
      h(
        "a.name",
        {
          id: `project:${firm}:${project}`,
          href: address({ project, firm: foreign ? firm : null }),
        },
        named(project),
      ),
      foreign && h("span.tag", named(firm)),
    ),
    h("td", badge(status)),
    STATUSES.map((name) => count(name)),
    h("td.number", String(revision)),
    h("td.muted", when(event.received)),
  );
}

function list(projects) {
  if (!projects.length) {
    const next = session.may("submitter")
      ? t(" Send a model to start one.", " Envoyez un modèle pour en créer un.")
      : "";
    return h("p.empty", t("No project yet.", "Aucun projet pour l'instant.") + next);
  }
  const headings = [
    t("Project", "Projet"),
    t("Status", "État"),
    ...STATUSES.map((name) => `#${statusName(name)}`),
    t("#Revision", "#Révision"),
    t("Received", "Reçue le"),
  ];
  return table(
    headings,
    projects.toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status)).map(row),
  );
}

export async function showProjects(main, signal) {
  const body = h("div.card");
  const warning = h("div");
  let shown;
  const load = async () => {
    const { projects } = await get("v1/projects", {}, signal);
    fill(warning);
    if (shown !== (shown = JSON.stringify(projects))) refill(body, list(projects));
  };
  await load();
  fill(main, h("div.narrow", h("h1", t("Projects", "Projets")), warning, body));
  const poll = () => document.hidden || load().catch((error) => fill(warning, trouble(error)));
  const timer = setInterval(poll, POLL_MS);
  signal.addEventListener("abort", () => clearInterval(timer));
}
