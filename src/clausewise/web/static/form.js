// The form, made from a type's keys. It edits the design in place and calls `changed`.

import { isMapping, make } from "./dom.js";
import { loadTable } from "./loads.js";

const ABOUT = [
  { name: "name", title: "Name of the joint" },
  { name: "job", title: "Job" },
  { name: "revision", title: "Revision" },
].map((field) => ({ unit: "", keys: [], choices: [], words: [], required: true, wide: true, ...field }));
const LONGEST_MENU = 8;

const read = (design, path) => path.reduce((value, key) => (isMapping(value) ? value[key] : undefined), design);

// A group that is left empty goes too, so that an optional part can be taken away again.
export function write(group, [key, ...rest], value) {
  if (rest.length) {
    if (!isMapping(group[key])) group[key] = {};
    write(group[key], rest, value);
    if (!Object.keys(group[key]).length) delete group[key];
  } else if (value === undefined) delete group[key];
  else group[key] = value;
}

function listFrom(text, field) {
  const cells = (line) => line.trim().split(/\s*[;\t]\s*|,\s+|\s+|,(?=.*,)|,(?=-)/).filter(Boolean);
  const rows = text.replace(/[[\]]/g, "").split("\n").filter((line) => line.trim());
  if (!field.columns.length) return rows.flatMap((line) => line.split(/[,;\s]+/)).filter(Boolean);
  return rows.map((line) => (cells(line).length === 1 ? line.split(",") : cells(line)));
}

function control(field, path, design, changed) {
  const value = read(design, path);
  const id = `key-${path.join(".")}`;
  const oninput = ({ target }) => {
    const text = target.value.trim();
    write(design, path, !text ? undefined : field.list ? listFrom(text, field) : text);
    changed();
  };
  const common = { id, oninput, "aria-describedby": `${id}-fault` };
  const choices = field.flag ? ["true", "false"] : field.choices;
  if (field.list) {
    const rows = Array.isArray(value) ? value.map((row) => [row].flat().join(", ")) : [value ?? ""];
    const placeholder = field.columns.length ? `${field.columns.join(", ")} on each line` : "";
    return [make("textarea", { ...common, placeholder, rows: field.columns.length ? 4 : 1 }, rows.join(field.columns.length ? "\n" : ", "))];
  }
  if (choices.length && choices.length <= LONGEST_MENU) {
    const shown = (word) => ({ true: "yes", false: "no" })[word] ?? word.replaceAll("_", " ");
    const options = [...new Set([...choices, ...(value ? [String(value)] : [])])];
    const blank = make("option", { value: "" }, field.default ? `${shown(field.default)} (default)` : "");
    return [make("select", common, blank, options.map((word) => make("option", { value: word, selected: word === value }, shown(word))))];
  }
  const offered = [...choices, ...field.words];
  const input = make("input", { ...common, value, placeholder: field.default, list: offered.length ? `${id}-list` : null });
  return [input, offered.length > 0 && make("datalist", { id: `${id}-list` }, offered.map((word) => make("option", { value: word })))];
}

const faultSlot = (path) => make("p", { class: "fault", id: `key-${path.join(".")}-fault` });

function entry(field, parent, design, changed) {
  const path = [...parent, field.name];
  if (field.keys.length) {
    const content = [faultSlot(path), ...entries(field.keys, path, design, changed)];
    if (!field.optional) return make("fieldset", {}, make("legend", {}, field.title), content);
    return make("details", { class: "part", open: read(design, path) !== undefined }, make("summary", {}, `${field.title} (optional)`), content);
  }
  const key = field.wide ? null : make("code", {}, field.name);
  const label = make("label", { for: `key-${path.join(".")}` }, field.title, " ", key);
  const unit = make("span", { class: "unit" }, field.unit);
  return make("div", { class: "field" }, label, control(field, path, design, changed), unit, faultSlot(path));
}

// Keys that have a default, or that few designs need, wait behind "More".
function entries(fields, path, design, changed) {
  const order = Object.keys(read(design, path) ?? {});
  const rank = (field) => (order.includes(field.name) ? order.indexOf(field.name) : order.length);
  const isMain = (field) => field.required || field.keys.length || order.includes(field.name);
  const made = (some) => some.map((field) => entry(field, path, design, changed));
  const main = fields.filter(isMain).sort((one, other) => (path.length ? rank(one) - rank(other) : 0));
  const more = fields.filter((field) => !isMain(field));
  if (!main.length || !more.length) return made(fields.length === main.length ? main : fields);
  return [...made(main), make("details", {}, make("summary", {}, `More: ${more.map((field) => field.name).join(", ")}`), made(more))];
}

export function drawForm(element, spec, design, changed) {
  const isFirst = (field) => field.keys.length && !field.optional;
  element.replaceChildren(
    make("h2", {}, spec.title),
    make("p", { class: "hint" }, spec.note),
    ...ABOUT.map((field) => entry(field, [], design, changed)),
    make("fieldset", {}, make("legend", {}, "Load cases"), faultSlot(["loads"]), loadTable(spec.loads, design, changed)),
    ...entries(spec.inputs.filter(isFirst), [], design, changed),
    ...entries(spec.inputs.filter((field) => !isFirst(field)), [], design, changed),
  );
}

// Each fault goes beside its field, or beside the nearest group that holds it.
export function showFaults(faults) {
  for (const slot of document.querySelectorAll(".fault")) slot.textContent = "";
  for (const input of document.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  for (const { key, message, fix } of faults) {
    document.getElementById(`key-${key}`)?.setAttribute("aria-invalid", "true");
    let place = key;
    while (place && !document.getElementById(`key-${place}-fault`)) place = place.replace(/(\[\d+\]|\.?[^.[\]]*)$|.$/, "");
    const slot = document.getElementById(`key-${place}-fault`);
    if (!slot) continue;
    slot.textContent += `${place === key ? "" : `${key.slice(key[place.length] === "." ? place.length + 1 : 0)}: `}${message} ${fix} `;
    for (let box = slot.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
  }
}
