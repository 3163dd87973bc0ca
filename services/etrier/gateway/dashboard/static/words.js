// The two languages, and how numbers and statuses are written.
import { h } from "./dom.js";

export let lang =
  localStorage.getItem("etrier.lang") ?? (navigator.language.startsWith("fr") ? "fr" : "en");

export function setLang(chosen) {
  lang = chosen;
  localStorage.setItem("etrier.lang", chosen);
}

export const t = (en, fr) => (lang === "fr" ? fr : en);

const lookUp = (words) => (key) => (Object.hasOwn(words, key) ? t(...words[key]) : key);

export const STATUSES = ["fail", "incomplete", "out_of_scope", "pass"];
export const MARKS = {
  fail: "✕",
  incomplete: "?",
  out_of_scope: "⊘",
  pass: "✓",
  error: "!",
  advice: "△",
  none: "–",
};

export const statusName = lookUp({
  pass: ["Pass", "Vérifié"],
  fail: ["Fail", "Non vérifié"],
  incomplete: ["Incomplete", "Incomplet"],
  out_of_scope: ["Out of scope", "Hors domaine"],
  error: ["Not checked: error", "Non calculé : erreur"],
  advice: ["Guidance not met", "Conseil non suivi"],
  slip: ["Differs from the note", "Écart avec la note"],
  none: ["No requirement", "Aucune exigence"],
});

export const levelName = lookUp({
  requirement: ["Requirement", "Exigence"],
  guidance: ["Guidance", "Conseil"],
});

export const basisName = lookUp({
  corroborated: ["Corroborated", "Recoupé"],
  single_source: ["Single source", "Source unique"],
  unverified: [
    "Unverified: check it against the code",
    "Non confirmé : à contrôler dans le règlement",
  ],
});

// In the order in which loads go down.
const KINDS = {
  building: ["Building", "Bâtiment"],
  parapet: ["Parapet", "Acrotère"],
  hollow_floor: ["Hollow-block floor", "Plancher à corps creux"],
  slab: ["Slab", "Dalle"],
  stair: ["Stair", "Escalier"],
  joist: ["Joist", "Poutrelle"],
  beam: ["Beam", "Poutre"],
  lintel: ["Lintel", "Linteau"],
  column: ["Column", "Poteau"],
  wall: ["Wall", "Voile"],
  joint: ["Joint", "Nœud"],
  punching: ["Punching", "Poinçonnement"],
  tie_beam: ["Tie beam", "Longrine"],
  pad_footing: ["Pad footing", "Semelle isolée"],
  strip_footing: ["Strip footing", "Semelle filante"],
  raft: ["Raft", "Radier"],
  basement_wall: ["Basement wall", "Voile périphérique"],
  retaining_wall: ["Retaining wall", "Mur de soutènement"],
  buildup: ["Build-up", "Complexe"],
};
export const kindName = lookUp(KINDS);
const kindRank = (kind) => Object.keys(KINDS).indexOf(kind) >>> 0;
export const kindsOf = (rows) =>
  [...new Set(rows.map((row) => row.kind))].sort((a, b) => kindRank(a) - kindRank(b));

const sourceName = lookUp({
  Practice: ["practice", "usage"],
  Geometry: ["geometry", "géométrie"],
  "Price list": ["price list", "bordereau"],
});
export const clauseOf = ({ pack, clause }) =>
  [pack !== "common" && pack, sourceName(clause)].filter(Boolean).join(" · ");

export const elementName = (name) => name.replace(/^building(?=$|\/)/, kindName("building"));

const formats = new Map();
function format(value, options) {
  const key = lang + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(t("en-GB", "fr"), options));
  // A comma between thousands would read as a decimal mark in a French office.
  const parts = formats.get(key).formatToParts(value + 0);
  return parts
    .map((part) => ({ group: "\u202f", minusSign: "−" })[part.type] ?? part.value)
    .join("");
}

export function number(value, options = {}) {
  if (value == null) return "–";
  const digits =
    Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return format(value, { ...digits, ...options });
}

/** Never rounded down to 1, which would read as a pass. */
export function ratio(value, digits = 3) {
  if (value == null) return "–";
  const shown = value > 1.000001 ? Math.max(value, 1 + 10 ** -digits) : value;
  return shown >= 100
    ? number(shown)
    : format(shown, { minimumFractionDigits: digits, maximumFractionDigits: digits });
}

export const unitName = (unit) =>
  unit === "deg"
    ? "°"
    : unit.replace(/(?<=m)[234]/g, (power) => "²³⁴"[power - 2]).replace(".", "·");

export const amount = (value, unit) =>
  value == null ? "–" : `${number(value)}\u00a0${unitName(unit)}`.trim();

export function when(time) {
  const date = new Date(time);
  return isNaN(date)
    ? ""
    : date.toLocaleString(t("en-GB", "fr"), { dateStyle: "medium", timeStyle: "short" });
}

/** A status is always a sign and a word as well as a colour. */
export const badge = (status, text = statusName(status)) =>
  h(`span.badge.${status}`, h("span.mark", { "aria-hidden": "true" }, MARKS[status]), text);

export function verdictBadge({ level, status, rule }) {
  if (level !== "guidance" || status !== "fail") return badge(status);
  return badge("advice", statusName(rule.startsWith("stated.") ? "slip" : "advice"));
}

export const waiverTag = (verdict) =>
  verdict.waiver &&
  h(
    "span.tag",
    verdict.waiver.state === "active"
      ? t("Waived", "Dérogation")
      : t("Waiver ended", "Dérogation échue"),
  );

export const missing = (verdict) =>
  [
    verdict.reason,
    verdict.missing?.length && t("Missing: ", "À fournir : ") + verdict.missing.join(", "),
  ]
    .filter(Boolean)
    .join(" · ");

export function gauge(verdict) {
  if (verdict.utilisation == null) return h("span.muted", "–");
  const bar = h("span");
  bar.style.width = `${Math.min(verdict.utilisation, 1) * 100}%`;
  const tone =
    verdict.status === "fail" && verdict.level === "guidance" ? "advice" : verdict.status;
  return h(
    `span.gauge.${tone}`,
    h("span.track", { "aria-hidden": "true" }, bar),
    ratio(verdict.utilisation),
  );
}
