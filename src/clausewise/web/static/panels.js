// The views of a result. A status is always a word and a sign as well as a colour.

import { isMapping, make } from "./dom.js";
import { write } from "./form.js";

const SIGNS = { pass: "✓", agrees: "✓", fail: "✗", differs: "✗", incomplete: "?", follows: "→", advice: "!" };

export const badge = (status) => make("span", { class: `badge ${status}` }, `${SIGNS[status] ?? ""} ${status}`);

const list = (title, items) => items.length > 0 && make("section", {}, make("h3", {}, title), make("ul", {}, items.map((item) => make("li", {}, item))));
const opener = (explain, id, text) => make("button", { class: "link", "data-symbol": id, onclick: () => explain(id) }, text);
const table = (heads, rows) =>
  make("div", { class: "scroll" }, make("table", { class: "results" },
    make("thead", {}, make("tr", {}, heads.map((head) => make("th", {}, head)))), make("tbody", {}, rows)));

function checkRow(check, explain) {
  const fill = make("span", { class: check.status, style: `width:${check.share * 100}%` });
  return make("tr", {},
    make("td", {}, opener(explain, check.id, check.title), make("small", {}, [check.clause, check.place].filter(Boolean).join(" · ")),
      check.message && make("small", { class: "why" }, check.message)),
    check.sides.map((side) => make("td", { class: "number" }, side)),
    make("td", { class: "number" }, check.utilisation && make("span", { class: "meter", "aria-hidden": "true" }, fill), check.utilisation),
    make("td", {}, badge(check.status)));
}

export function checksPanel(overview, explain) {
  const results = overview.values.filter((one) => one.is_result).map((one) => make("span", {}, opener(explain, one.id, one.title), `: ${one.value}`));
  return [
    table(["Check", "Demand", "Resistance", "Utilisation", "Result"], overview.checks.map((check) => checkRow(check, explain))),
    list("Results", results),
    list("Warnings", overview.warnings),
    list("Not checked", overview.not_checked),
  ].filter(Boolean);
}

function valueRow(one, design, explain, changed) {
  const claim = design.claims?.[one.id];
  const isSimple = !Array.isArray(claim);
  const path = ["claims", one.id, ...(isMapping(claim) ? ["value"] : [])];
  const theirs = make("input", {
    id: `key-claims.${one.id}`,
    "aria-label": `Their ${one.id}`,
    value: isSimple ? (isMapping(claim) ? claim.value : claim) : claim.map((entry) => entry.value ?? entry).join("; "),
    readonly: !isSimple,
    placeholder: one.unit,
    oninput: ({ target }) => {
      write(design, target.value.trim() ? path : path.slice(0, 2), target.value.trim() || undefined);
      changed();
    },
  });
  return make("tr", {},
    make("td", {}, make("code", {}, one.id), make("small", {}, one.title)),
    make("td", { class: "number" }, one.value ? opener(explain, one.id, one.value) : ""),
    make("td", {}, theirs),
    make("td", { class: "finding", id: `finding-${one.id}` }));
}

export function valuesPanel(overview, design, explain, changed) {
  const listed = overview.values.filter((one) => !one.is_result || one.unit);
  const extra = Object.keys(isMapping(design.claims) ? design.claims : {}).filter((id) => !listed.some((one) => one.id === id));
  const all = [...listed, ...extra.map((id) => ({ id, title: "" }))];
  const claimedFirst = all.sort((one, other) => (other.id in (design.claims ?? {})) - (one.id in (design.claims ?? {})));
  return [
    make("p", { class: "hint" }, "Click a value to see its working. Type another calculation's figures beside ours to audit them."),
    make("div", { id: "audit-summary", role: "status" }),
    table(["Quantity", "Ours", "Theirs", "Finding"], claimedFirst.map((one) => valueRow(one, design, explain, changed))),
  ];
}

export function showAudit(audit, faults = []) {
  for (const cell of document.querySelectorAll(".finding")) cell.replaceChildren();
  const summary = audit ? [make("p", {}, badge(audit.status), " ", audit.summary.join(" ")), list("Checks that they do not make", audit.omitted)] : [];
  document.getElementById("audit-summary")?.replaceChildren(
    ...summary.filter(Boolean), ...faults.map((fault) => make("p", { class: "why" }, `${fault.key}: ${fault.message} ${fault.fix}`)));
  for (const claim of audit?.claims ?? []) {
    document.getElementById(`finding-${claim.id}`)?.append(make("div", {}, badge(claim.verdict), ` ${claim.effect}`, claim.notes.map((note) => make("small", {}, note))));
  }
}
