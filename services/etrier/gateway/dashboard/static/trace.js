// One calculation as an engineer would write it: clause, conclusion, steps, and inputs with origins.
import { h, math, named, table } from "./dom.js";
import { waiverOf } from "./findings.js";
import { withOwner } from "./route.js";
import { traceLink } from "./verdicts.js";
import {
  amount,
  basisName,
  clauseOf,
  elementName,
  levelName,
  missing,
  ratio,
  t,
  verdictBadge,
} from "./words.js";

const minor = (selector, line) => (line.minor ? `${selector}.minor` : selector);
const formulas = (line) => [...new Set(line.math)].map(math);

function facts(trace) {
  const entries = [
    [t("Element", "Élément"), trace.element.includes("/") && named(elementName(trace.element))],
    [t("Clause", "Article"), clauseOf(trace)],
    [t("Basis", "Fondement"), h(`span.basis.${trace.basis}`, basisName(trace.basis))],
    [t("Level", "Portée"), trace.level && levelName(trace.level)],
    [t("Combination", "Combinaison"), trace.combination && named(trace.combination)],
  ];
  return h(
    "dl",
    entries.map(([name, value]) => value && h("div", h("dt", name), h("dd", value))),
  );
}

function conclusion(trace) {
  if (!trace.status) return h("div.conclusion.none", h("strong", amount(trace.value, trace.unit)));
  const tone = trace.status === "fail" && trace.level === "guidance" ? "advice" : trace.status;
  const used =
    trace.utilisation != null &&
    h("span", t("utilisation ", "taux de travail "), h("strong", ratio(trace.utilisation)));
  const sides = trace.rule.startsWith("stated.")
    ? `${t("stated", "note")} ${amount(trace.demand, trace.unit)}, ${t("calculated", "calcul")} ${amount(trace.capacity, trace.unit)}`
    : trace.check && [
        h("span", h("span.muted", t("Required: ", "Il faut : ")), math(trace.check.math[0])),
        h("span", h("span.muted", t("Found: ", "On a : ")), math(trace.check.math[1])),
      ];
  return h(
    `div.conclusion.${tone}`,
    h("div.verdict", verdictBadge(trace), used),
    sides && h("div.equation.apart", sides),
    missing(trace) && h("p", missing(trace)),
  );
}

function step(line) {
  const reasons = (line.because ?? []).map((reason) =>
    h(minor("span.because", reason), t("since ", "car "), formulas(reason)),
  );
  const constant =
    line.math.length === 2 && !line.note && !line.because && line.formula[0] !== "call";
  return h(
    minor(constant ? "li.constant" : "li", line),
    line.note && h("small", line.note),
    h("div.equation", line.math.map(math), reasons),
  );
}

function origin(view, { origin, source }) {
  if (source) return traceLink(withOwner(view, source), named(origin));
  return h("code", named(origin));
}

const input = (view, line) =>
  h(
    minor("tr", line),
    h("td", math(line.math[0]), line.note && h("small", line.note)),
    h("td.number", math(line.math[1])),
    h("td", origin(view, line)),
  );

function condition(test) {
  const holds =
    test.holds == null
      ? t("? not known", "? indéterminé")
      : test.holds
        ? t("✓ holds", "✓ vrai")
        : t("✕ does not hold", "✕ faux");
  return h("li", h("div.equation.apart", formulas(test), h("span.because", holds)));
}

const section = (title, items, content) => items.length && h("section", h("h3", title), content);

export function worked(view, trace, figures) {
  const { inputs, steps, conditions } = trace;
  const toggle = h("input", {
    type: "checkbox",
    id: "every-step",
    onchange: () => root.classList.toggle("whole", toggle.checked),
  });
  const headings = [t("Symbol", "Symbole"), t("#Value", "#Valeur"), t("Comes from", "Provenance")];
  const root = h(
    "div.trace",
    facts(trace),
    conclusion(trace),
    trace.status && waiverOf(view, trace),
    section(t("Calculation", "Calcul"), steps, h("ol.steps", steps.map(step))),
    section(
      t("Inputs", "Données"),
      inputs,
      table(
        headings,
        inputs.map((line) => input(view, line)),
      ),
    ),
    section(t("Scope", "Domaine d'emploi"), conditions, h("ul.steps", conditions.map(condition))),
    [...inputs, ...steps].some((line) => line.minor) &&
      h(
        "label.toggle",
        toggle,
        t("Show every step and input", "Afficher toutes les étapes et données"),
      ),
    figures,
    h(
      "p.muted.stamp",
      h("code", trace.rule),
      ` · ${trace.pack} ${trace.pack_hash.slice(0, 12)} · Étrier ${trace.engine}`,
    ),
  );
  return root;
}
