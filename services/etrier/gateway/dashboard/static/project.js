// One project: its heading and tabs, kept at the latest revision unless another is asked for.
import { download, follow, readView, trouble } from "./api.js";
import { changes } from "./changes.js";
import { announce, fill, h, named, refill } from "./dom.js";
import { findings } from "./findings.js";
import { heatMap } from "./heatmap.js";
import { showPanel } from "./panel.js";
import { CLOSED, address, link, route } from "./route.js";
import { verdicts } from "./verdicts.js";
import { STATUSES, badge, lang, number, statusName, t, when } from "./words.js";

const main = document.getElementById("main");
const TABS = { map: heatMap, verdicts, findings, changes };
const liveMark = h("span.live");

let view; // the revision on show, with all that its tabs share
let loaded, drawn; // what the view and the tab were made for
let scrolled, watching, linked, tabRequests;

export function leaveProject() {
  watching?.abort();
  tabRequests?.abort();
  view = loaded = drawn = scrolled = watching = linked = undefined;
}

// After a waiver or a new revision, the project is read again.
addEventListener("stale", () => (loaded = undefined));

function showLink(up = linked) {
  linked = up;
  liveMark.classList.toggle("lost", up === false);
  fill(
    liveMark,
    up
      ? t("● Live", "● En direct")
      : up === false &&
          t("○ Link lost: this may be out of date", "○ Liaison perdue : la page peut être périmée"),
  );
}

function watch() {
  watching?.abort();
  watching = new AbortController();
  const onRevision = async (revision) => {
    if (revision <= view.latest) return;
    announce(t(`Revision ${revision} has been checked.`, `La révision ${revision} est calculée.`));
    dispatchEvent(new Event("stale"));
    // A burst of revisions is drawn once a second.
    await new Promise((resume) => setTimeout(resume, 1000));
  };
  // A browser has few connections for one host, so a hidden tab gives its own up.
  if (view && !document.hidden) follow(view, watching.signal, onRevision, showLink);
}
document.addEventListener("visibilitychange", watch);

function downloads() {
  const refusal = h("div");
  const item = (text, what, parameters) => {
    const onclick = async ({ currentTarget: button }) => {
      button.setAttribute("aria-busy", "true");
      await download(view, what, parameters).then(
        () => fill(refusal),
        (error) => fill(refusal, trouble(error)),
      );
      button.removeAttribute("aria-busy");
    };
    return h("button", { onclick }, text);
  };
  const reports = {
    pdf: t("Calculation note (PDF)", "Note de calcul (PDF)"),
    html: t("Calculation note (HTML)", "Note de calcul (HTML)"),
    xlsx: t("Excel workbook", "Classeur Excel"),
    json: t("Report (JSON)", "Rapport (JSON)"),
  };
  const items = [
    Object.entries(reports).map(
      ([format, text]) => view.formats.includes(format) && item(text, "report", { format, lang }),
    ),
    item(t("Model (JSON)", "Modèle (JSON)"), "model"),
    item(t("Signed audit bundle", "Dossier d'audit signé"), "bundle"),
  ];
  return h(
    "details.menu",
    h("summary", { id: "downloads" }, t("Download", "Télécharger")),
    h("div", items, refusal),
  );
}

document.addEventListener("click", ({ target }) => {
  const menu = document.querySelector(".menu[open]");
  if (menu && target.isConnected && !menu.contains(target)) menu.open = false;
});

function heading() {
  const { project, firm, revision, latest, event, packs = [] } = view;
  const facts = [
    t("Revision ", "Révision ") + revision,
    when(event.received),
    ...packs.filter(({ pack }) => pack !== "common").map(({ title }) => title[lang]),
  ];
  const newest = h(
    "a",
    { href: address({ project, firm }) },
    t(`Go to revision ${latest}`, `Voir la révision ${latest}`),
  );
  return [
    h(
      "div.heading",
      h("h1", named(project)),
      badge(view.status),
      liveMark,
      view.formats && downloads(),
    ),
    h("p.muted.facts", facts.filter(Boolean).join(" · ")),
    revision < latest &&
      h(
        "p.notice.incomplete",
        t("This is not the latest revision. ", "Ce n'est pas la dernière révision. "),
        newest,
      ),
  ];
}

const tabAddress = (changes) =>
  address({ project: view.project, firm: view.firm, revision: route().revision, ...changes });

function counts() {
  const card = (tone, level, status) => {
    const n = view.summary[level][status];
    const href = tabAddress({ tab: "verdicts", level, status });
    return h(
      `a.total.${n ? tone : "none"}`,
      { href, id: `total-${tone}` },
      h("strong", number(n)),
      badge(tone, statusName(tone)),
    );
  };
  return h(
    "div.totals",
    STATUSES.map((status) => card(status, "requirement", status)),
    card("advice", "guidance", "fail"),
  );
}

function tabs(current) {
  const names = {
    map: t("Building", "Bâtiment"),
    verdicts: t("Checks", "Vérifications"),
    findings: [
      t("Findings and waivers", "Constats et dérogations"),
      view.findings?.length && h("span.tag", String(view.findings.length)),
    ],
    changes: t("Revisions", "Révisions"),
  };
  const tab = ([name, text]) =>
    h(
      "a",
      {
        id: `tab-${name}`,
        href: tabAddress({ tab: name }),
        "aria-current": name === current && "page",
      },
      text,
    );
  return h("nav.tabs", Object.entries(names).map(tab));
}

function broken() {
  const lead = t(
    "This revision could not be checked, so it has no verdict. ",
    "Cette révision n'a pas pu être calculée : elle n'a aucun verdict. ",
  );
  return h(
    "p.notice.fail",
    h("strong", lead),
    view.error,
    " ",
    view.revision > 1 &&
      link("a", { revision: view.revision - 1 }, t("Revision before", "Révision précédente")),
  );
}

export async function showProject(signal) {
  const { project, firm, revision, tab: asked } = route();
  const wanted = JSON.stringify([project, firm, revision, lang]);
  if (wanted !== loaded) {
    const fresh = await readView({ project, firm, revision }, "overview", {}, signal);
    const moved = view?.project !== project || view.firm !== firm;
    view = { ...fresh, firm, names: new Set(fresh.elements?.map((one) => one.element)) };
    [loaded, drawn] = [wanted, undefined];
    if (moved) watch();
  }
  const tab = Object.hasOwn(TABS, asked) ? asked : "map";
  const filters = () => address({ ...route(), ...CLOSED });
  if (drawn !== filters()) {
    tabRequests?.abort();
    tabRequests = new AbortController();
    const kept = () => (drawn = filters());
    const body = view.error
      ? broken()
      : [counts(), tabs(tab), TABS[tab](view, tabRequests.signal, kept)];
    refill(main, heading(), body);
    if (scrolled !== (scrolled = address({ project, tab }))) main.scrollTop = 0;
    showLink();
    kept();
  }
  showPanel(view.error ? null : view);
}
