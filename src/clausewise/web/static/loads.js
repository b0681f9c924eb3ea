// The table of load cases.

import { isMapping, make } from "./dom.js";
import { readPaste } from "./paste.js";

export function loadTable(fields, design, changed) {
  const holder = make("div");
  const columns = [{ name: "name", unit: "", title: "Name of the load case" }, ...fields];
  design.loads = [design.loads ?? {}].flat().map((row) => (isMapping(row) ? row : {}));
  const isUsed = (field) => design.loads.some((row) => field.name in row);
  let showAll = false;

  // A case's last force is kept as an empty text, so that the server can point at its cell.
  function set(row, key, text) {
    const values = design.loads[row];
    values[key] = text.trim();
    const forces = fields.filter((field) => field.force).map((field) => field.name);
    const hasForce = forces.some((name) => values[name]);
    for (const name of Object.keys(values)) if (values[name] === "" && (hasForce || !forces.includes(name))) delete values[name];
  }

  async function paste(event, row, shown) {
    const text = event.clipboardData.getData("text/plain");
    // A spreadsheet ends even one cell with a line break. Anything else goes in as if typed.
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const focus = `[id="${event.target.id}"]`;
    holder.dispatchEvent(new Event("pasting", { bubbles: true }));
    holder.inert = true;
    const answer = await readPaste({ design, text, row, keys: shown.map(({ name }) => name) });
    holder.inert = false;
    if (!holder.isConnected) return;
    if (answer) {
      holder.dispatchEvent(new Event("replacing", { bubbles: true }));
      design.loads = answer.loads;
    }
    redraw(focus, answer?.remarks ?? ["Nothing was pasted."]);
  }

  function redraw(focus, remarks = []) {
    draw(remarks);
    changed();
    holder.querySelector(focus ?? "input")?.focus();
  }

  function draw(remarks = []) {
    const strays = [...new Set(design.loads.flatMap(Object.keys))].filter((name) => !columns.some((one) => one.name === name));
    const hidden = columns.filter((field) => field.optional && !showAll && !isUsed(field));
    const shown = [...columns.filter((field) => !hidden.includes(field)), ...strays.map((name) => ({ name, title: "Unknown key" }))];
    const cell = (row, field, index) =>
      make("td", {}, make("input", {
        id: `key-loads[${row + 1}].${field.name}`,
        "aria-label": `${field.name}, case ${row + 1}`,
        value: design.loads[row][field.name],
        placeholder: field.default,
        "aria-describedby": `key-loads[${row + 1}]-fault`,
        oninput: ({ target }) => { set(row, field.name, target.value); changed(); },
        onpaste: (event) => paste(event, row, shown.slice(index)),
      }));
    const remove = (row) =>
      make("button", { type: "button", "aria-label": `Remove case ${row + 1}`, onclick: () => { design.loads.splice(row, 1); redraw(); } }, "×");
    const head = make("tr", {}, shown.map((field) => make("th", { title: field.title }, field.name, make("small", {}, field.unit))), make("td"));
    const rows = design.loads.flatMap((_, row) => [
      make("tr", {}, shown.map((field, index) => cell(row, field, index)), make("td", {}, remove(row))),
      make("tr", { class: "beneath" }, make("td", { colspan: shown.length + 1 }, make("p", { class: "fault", id: `key-loads[${row + 1}]-fault` }))),
    ]);
    holder.replaceChildren(
      make("div", { class: "scroll" }, make("table", { class: "loads" }, make("thead", {}, head), make("tbody", {}, rows))),
      make("ul", { id: "pasted", role: "status" }, remarks.map((remark) => make("li", {}, remark))),
      make("p", { class: "hint" },
        make("button", { type: "button", onclick: () => { design.loads.push({}); redraw("tbody tr:nth-last-child(2) input"); } }, "Add a case"),
        hidden.length > 0 && make("button", { type: "button", onclick: () => { showAll = true; redraw(); } }, "More columns"),
        "You can paste rows from a spreadsheet."),
      make("details", {}, make("summary", {}, "What the columns mean"),
        make("ul", { class: "hint" }, fields.map((field) => make("li", {}, make("code", {}, field.name), ` ${field.title}`)))),
    );
  }

  draw();
  return holder;
}
