// Signs in, draws the top bar, and shows whatever the address names.
import { get, session, trouble } from "./api.js";
import { field, fill, h, latestOnly, named, refill } from "./dom.js";
import { showPanel } from "./panel.js";
import { leaveProject, showProject } from "./project.js";
import { showProjects } from "./projects.js";
import { note, route } from "./route.js";
import { askForModel } from "./upload.js";
import { lang, setLang, t } from "./words.js";

const main = document.getElementById("main");

function drawBar() {
  const { me } = session;
  const { project } = route();
  const language = (code, name) => {
    const onclick = () => (setLang(code), show());
    const attributes = {
      id: `lang-${code}`,
      lang: code,
      title: name,
      "aria-pressed": String(lang === code),
      onclick,
    };
    return h("button", attributes, code.toUpperCase());
  };
  document.documentElement.lang = lang;
  document.title = me && project ? `${project} · Étrier` : "Étrier";
  refill(
    document.getElementById("bar"),
    h("a.brand", { href: "#" }, h("img", { src: "dashboard/static/icon.svg", alt: "" }), "Étrier"),
    h(
      "nav",
      { "aria-label": t("Place", "Emplacement") },
      me && project && [h("a", { href: "#" }, t("Projects", "Projets")), " / ", named(project)],
    ),
    session.may("submitter") &&
      h("button", { id: "upload", onclick: askForModel }, t("Send a model", "Envoyer un modèle")),
    h("span.languages", language("fr", "Français"), language("en", "English")),
    me && h("span.firm", named(me.firm)),
    me && h("button", { onclick: () => (session.close(), show()) }, t("Sign out", "Déconnexion")),
  );
}

function askForKey(refused) {
  const key = h("input", { id: "key", type: "password", required: true, autocomplete: "off" });
  const onsubmit = (event) => {
    event.preventDefault();
    session.open(key.value);
    show();
  };
  const form = h(
    "form.card.sign-in",
    { onsubmit },
    h("h1", t("Sign in", "Connexion")),
    h(
      "p.muted",
      t("Your administrator makes keys with ", "Votre administrateur crée les clés avec "),
      h("code", "etrier keys create"),
      ".",
    ),
    refused &&
      h(
        "p.notice.fail",
        { role: "alert" },
        t("This key is unknown or revoked.", "Cette clé est inconnue ou révoquée."),
      ),
    field(t("Key", "Clé d'accès"), key),
    h("button.primary", t("Sign in", "Se connecter")),
  );
  fill(main, form);
  key.focus();
}

function clear() {
  leaveProject();
  showPanel(null);
}

const show = latestOnly(async (signal, refused) => {
  const { key } = route();
  if (key !== undefined) {
    note({ key: null });
    session.open(key);
    clear();
  }
  try {
    if (session.key) session.me ??= await get("v1/me", {}, signal);
    drawBar();
    if (session.me && route().project) return await showProject(signal);
    clear();
    if (session.me) await showProjects(main, signal);
    else askForKey(refused);
  } catch (error) {
    if (signal.aborted) return;
    clear();
    drawBar();
    fill(main, trouble(error), h("button", { onclick: () => show() }, t("Try again", "Réessayer")));
  }
});

addEventListener("hashchange", () => show());
addEventListener("stale", () => show());
addEventListener("refused", () => {
  document.querySelector("dialog")?.close();
  show(true);
});
show();
