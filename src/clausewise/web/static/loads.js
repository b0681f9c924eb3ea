// The table of load cases. It takes a paste from a spreadsheet, with or without a header row.

import { isMapping, make } from "./dom.js";

export function loadTable(fields, design, changed) {
  const holder = make("div");
  const columns = [{ name: "name", unit: "", title: "Name of the load case" }, ...fields];
  design.loads = [design.loads ?? {}].flat().map((row) => (isMapping(row) ? row : {}));
  const isUsed = (field) => design.loads.some((row) => field.name in row);
  let showAll = false;

  function set(row, key, text) {
    design.loads[row] ??= {};
    if (text.trim()) design.loads[row][key] = text.trim();
    else delete design.loads[row][key];
  }

  // A header may give a unit, as in Vy [N]. One that is no key is kept, so that the server refuses it by name.
  function fromHeader(cell) {
    const [, name, unit] = cell.trim().match(/^(.*?)\s*(?:[[(](.*)[\])])?$/s);
    const title = /^(load ?)?(case|combination)$/i.test(name) ? "name" : name;
    const column = columns.find((one) => one.name.toLowerCase() === title.toLowerCase());
    return { name: column?.name ?? title, unit, known: Boolean(column) };
  }

  function paste(event, row, shown) {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const lines = text.split(/\r?\n/).filter((line) => line.trim()).map((line) => line.split("\t"));
    const header = lines[0].map(fromHeader);
    const hasHeader = header.some((one) => one.known) && !lines[0].some((cell) => /^\s*[-−+]?\d/.test(cell));
    const keys = hasHeader ? header : shown.map(({ name }) => ({ name }));
    if (hasHeader) design.loads = [];
    lines.slice(hasHeader ? 1 : 0).forEach((cells, offset) =>
      cells.forEach((cell, index) => {
        const { name, unit } = keys[index] ?? { name: `extra column ${index + 1}` };
        set((hasHeader ? 0 : row) + offset, name, unit && cell.trim() ? `${cell} ${unit}` : cell);
      }),
    );
    redraw();
  }

  function redraw(focus) {
    draw();
    changed();
    holder.querySelector(focus ?? "input")?.focus();
  }

  function draw() {
    const strays = [...new Set(design.loads.flatMap(Object.keys))].filter((name) => !columns.some((one) => one.name === name));
    const hidden = columns.filter((field) => field.optional && !showAll && !isUsed(field));
    const shown = [...columns.filter((field) => !hidden.includes(field)), ...strays.map((name) => ({ name, title: "Unknown key" }))];
    const cell = (row, field, index) =>
      make("td", {}, make("input", {
        id: `key-loads[${row + 1}].${field.name}`,
        "aria-label": `${field.name}, case ${row + 1}`,
        value: design.loads[row][field.name],
        placeholder: field.default,
        oninput: ({ target }) => { set(row, field.name, target.value); changed(); },
        onpaste: (event) => paste(event, row, shown.slice(index)),
      }));
    const remove = (row) =>
      make("button", { type: "button", "aria-label": `Remove case ${row + 1}`, onclick: () => { design.loads.splice(row, 1); redraw(); } }, "×");
    const head = make("tr", {}, shown.map((field) => make("th", { title: field.title }, field.name, make("small", {}, field.unit))), make("td"));
    const rows = design.loads.map((_, row) => make("tr", {}, shown.map((field, index) => cell(row, field, index)), make("td", {}, remove(row))));
    holder.replaceChildren(
      make("div", { class: "scroll" }, make("table", { class: "loads" }, make("thead", {}, head), make("tbody", {}, rows))),
      make("p", { class: "hint" },
        make("button", { type: "button", onclick: () => { design.loads.push({}); redraw("tbody tr:last-child input"); } }, "Add a case"),
        hidden.length > 0 && make("button", { type: "button", onclick: () => { showAll = true; redraw(); } }, "More columns"),
        "You can paste rows from a spreadsheet."),
      make("details", {}, make("summary", {}, "What the columns mean"),
        make("ul", { class: "hint" }, fields.map((field) => make("li", {}, make("code", {}, field.name), ` ${field.title}`)))),
    );
  }

  draw();
  return holder;
}
