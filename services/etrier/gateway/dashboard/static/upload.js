// Sending a model file. Its faults come back by line and field.
import { call, pathOf, trouble } from "./api.js";
import { announce, field, fill, h, modal, named, table } from "./dom.js";
import { address, route } from "./route.js";
import { lang, number, t } from "./words.js";

const WAIT_SECONDS = 120;

/** Only to propose the name and quote faulty lines: the service reads the bytes itself. */
async function textOf(file) {
  const bytes = new Uint8Array(await file.slice(0, 2 ** 22).arrayBuffer());
  const wide = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]];
  const text = new TextDecoder(wide ?? "utf-8").decode(bytes, { stream: true });
  return wide || !text.includes("\ufffd") ? text : new TextDecoder("windows-1252").decode(bytes);
}

function projectIn(text) {
  const json = text.match(/"project"\s*:\s*("(?:[^"\\\n]|\\["\\/]|\\u[0-9a-fA-F]{4})*")/);
  if (json) return JSON.parse(json[1].replaceAll("\t", " "));
  const yaml = text.match(/^project *: *(?:"(.*?)"|'(.*)'|(.*?))(?: +#.*)? *\r?$/m);
  return yaml && (yaml[1] ?? yaml[2]?.replaceAll("''", "'") ?? yaml[3]);
}

function faults(problems, text) {
  const lines = text.split(/\r\n?|\n/);
  const row = (problem) => {
    const { cause, mend } = problem[lang] ?? problem;
    const quoted = lines[problem.line - 1]?.trim().slice(0, 120);
    return h(
      "tr",
      h("td.number", problem.line ? String(problem.line) : "–"),
      h("td", h("code", named(problem.path))),
      h("td", cause, mend && h("strong.mend", mend), quoted && h("small", h("code", quoted))),
    );
  };
  const lead = t(
    `The model was refused, and nothing changed. Faults: ${number(problems.length)}.`,
    `Le modèle est refusé, et rien n'a changé. Erreurs : ${number(problems.length)}.`,
  );
  return [
    h("p.notice.fail", { role: "alert" }, lead),
    table(
      [t("#Line", "#Ligne"), t("Field", "Champ"), t("Cause", "Cause")],
      problems.toSorted((a, b) => a.line - b.line).map(row),
    ),
  ];
}

export function askForModel() {
  let chosen, text;
  const outcome = h("div");
  const name = h("input", {
    id: "project-name",
    required: true,
    dir: "auto",
    maxlength: 200,
    value: route().project,
  });
  const onchange = async () => {
    if (!file.files.length) return;
    chosen = file.files[0];
    text = await textOf(chosen);
    name.value = projectIn(text) || name.value;
    fill(outcome);
  };
  // Emptied, so that the same file can be chosen again once it is mended.
  const file = h("input", {
    id: "model-file",
    type: "file",
    required: true,
    accept: ".yaml,.yml,.json",
    onchange,
    onclick: () => (file.value = ""),
  });
  const send = h("button.primary", t("Send and check", "Envoyer et vérifier"));
  const onsubmit = async (event) => {
    event.preventDefault();
    send.disabled = true;
    fill(outcome, h("p.muted", { "aria-busy": "true" }, t("Checking…", "Calcul en cours…")));
    try {
      const body = await chosen.arrayBuffer();
      const options = { method: "PUT", body, headers: { "Content-Type": "application/yaml" } };
      const receipt = await (
        await call(pathOf(name.value.trim(), "model"), { wait: WAIT_SECONDS }, options)
      ).json();
      dialog.close();
      if (receipt.status === "pending")
        return announce(
          t(
            "The model was received, and is being checked.",
            "Le modèle est reçu ; le calcul est en cours.",
          ),
        );
      location.hash = address({ project: receipt.project });
      dispatchEvent(new Event("stale"));
    } catch (error) {
      const changed = h(
        "p.notice.fail",
        { role: "alert" },
        t(
          "The file has changed: choose it again.",
          "Le fichier a changé : choisissez-le de nouveau.",
        ),
      );
      fill(
        outcome,
        error.problems?.length
          ? faults(error.problems, text)
          : error instanceof DOMException
            ? changed
            : trouble(error),
      );
    }
    send.disabled = false;
  };
  const cancel = h(
    "button",
    { type: "button", onclick: () => dialog.close() },
    t("Close", "Fermer"),
  );
  const form = h(
    "form",
    { onsubmit },
    h(
      "p.muted",
      t(
        "A YAML or JSON file. It becomes the project's next revision.",
        "Un fichier YAML ou JSON. Il devient la prochaine révision du projet.",
      ),
    ),
    field(t("File", "Fichier"), file),
    field(t("Project", "Projet"), name),
    outcome,
    h("div.actions", cancel, send),
  );
  const dialog = modal(t("Send a model", "Envoyer un modèle"), form);
}
