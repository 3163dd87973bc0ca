// Calls to the gateway. The key stays in this tab's storage, and travels only in a header.
import { h } from "./dom.js";
import { query } from "./route.js";
import { lang, t } from "./words.js";

const KEY = "etrier.key";

export const session = {
  me: null,
  get key() {
    return sessionStorage.getItem(KEY);
  },
  open(key) {
    this.me = null;
    // A header cannot hold the stray characters that come with a pasted key.
    sessionStorage.setItem(KEY, key.replace(/[^!-~]/g, "") || "?");
  },
  close() {
    this.me = null;
    sessionStorage.removeItem(KEY);
  },
  may(role) {
    return [role, "admin"].includes(this.me?.role);
  },
};

export class Refusal extends Error {
  constructor(status, problem) {
    super(problem.detail ?? `HTTP ${status}`);
    Object.assign(this, { status, problems: problem.problems ?? [] });
  }
}

export async function call(path, parameters = {}, options = {}) {
  const headers = { Authorization: `Bearer ${session.key}`, ...options.headers };
  const answer = await fetch(`${path}?${query(parameters)}`, { ...options, headers });
  if (answer.ok) return answer;
  if (answer.status === 401) {
    session.close();
    dispatchEvent(new Event("refused"));
  }
  throw new Refusal(answer.status, await answer.json().catch(() => ({})));
}

export const get = async (path, parameters, signal) =>
  (await call(path, parameters, { signal })).json();

export async function post(path, parameters, body) {
  const options = {
    method: "POST",
    body: JSON.stringify(body),
    headers: { "Content-Type": "application/json" },
  };
  return (await call(path, parameters, options)).json();
}

export const pathOf = (project, what, root = "v1") =>
  `${root}/projects/${encodeURIComponent(project)}/${what}`;

/** Reads about one revision of a project, from the API or from the dashboard's own routes. */
export const reader = (root) => (view, what, parameters, signal) =>
  get(
    pathOf(view.project, what, root),
    { firm: view.firm, revision: view.revision, lang, ...parameters },
    signal,
  );
export const read = reader("v1");
export const readView = reader("dashboard");

export function trouble(error) {
  if (error.name === "AbortError") return null;
  const why = {
    403: t("This key may not do that.", "Cette clé ne le permet pas."),
    404: t("Not found.", "Introuvable."),
  }[error.status];
  const lead =
    error instanceof Refusal
      ? t("The service refused.", "Le service a refusé.")
      : t("The service did not answer.", "Le service n'a pas répondu.");
  return h("p.notice.fail", { role: "alert" }, h("strong", why ?? lead), " ", error.message);
}

export async function download(view, what, parameters) {
  const answer = await call(pathOf(view.project, what), {
    firm: view.firm,
    revision: view.revision,
    ...parameters,
  });
  const given = answer.headers.get("Content-Disposition")?.split("''")[1];
  const name = given ? decodeURIComponent(given) : `${view.project}-r${view.revision}.json`;
  // As plain bytes, so that the browser saves a note and never shows it on this origin.
  const url = URL.createObjectURL(
    new Blob([await answer.blob()], { type: "application/octet-stream" }),
  );
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Follows a project's revisions until `signal`. EventSource could not send the key. */
export async function follow({ project, firm }, signal, onRevision, onLink) {
  while (!signal.aborted) {
    try {
      const answer = await call(pathOf(project, "events"), { firm }, { signal });
      const stream = answer.body.pipeThrough(new TextDecoderStream()).getReader();
      onLink(true);
      for (let rest = "", piece; !(piece = await stream.read()).done;) {
        const lines = (rest + piece.value).split("\n");
        rest = lines.pop();
        const last = lines.findLast((line) => line.startsWith("id: "));
        if (last) await onRevision(Number(last.slice(4)));
      }
    } catch {
      // Shown as a lost link, and tried again.
    }
    if (!signal.aborted) onLink(false);
    await new Promise((resume) => setTimeout(resume, 2000));
  }
}
