// The page's state: one design, kept in the browser, and the result that belongs to it.

import { Refusal, ask, byId, download, make, post } from "./dom.js";
import { drawForm, showFaults } from "./form.js";
import { badge, checksPanel, showAudit, valuesPanel } from "./panels.js";

const STORE = "clausewise.design";
const TABS = ["checks", "values", "annexes"];
const PAUSE_MS = 200;

const catalogue = await (await fetch("api/catalogue")).json();
let design, previous, overview, timer;
let tab = TABS.includes(location.hash.slice(1)) ? location.hash.slice(1) : TABS[0];
// An answer is shown only if nothing was typed after its question.
let edits = 0;
let claimEdits = 0;

function keep() {
  for (const store of [sessionStorage, localStorage]) store.setItem(STORE, JSON.stringify(design));
}

function setStale(text, faults = []) {
  byId("outcome").dataset.state = faults.length ? "refused" : "stale";
  byId("current").inert = true;
  byId("verdict").className = "";
  byId("verdict").replaceChildren(make("strong", {}, faults.length ? "No result" : "…"), text);
  listFaults(faults);
}

function listFaults(faults) {
  byId("faults").replaceChildren(...faults.map((one) => make("li", {}, one.text ?? `${one.message} ${one.fix}`)));
}

function faultsOf(error) {
  if (!(error instanceof Refusal)) throw error;
  return error.faults;
}

function changed() {
  edits += 1;
  keep();
  setStale("Working it out");
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE_MS);
}

async function refresh() {
  const asked = edits;
  try {
    const answer = await ask("view/overview", { design });
    if (asked !== edits) return;
    overview = answer;
    showFaults([]);
    byId("verdict").className = overview.status;
    byId("verdict").replaceChildren(badge(overview.status), overview.headline);
    byId("sketch").innerHTML = overview.sketch;
    byId("outcome").dataset.state = "current";
    byId("current").inert = false;
    await drawPanel();
  } catch (error) {
    if (asked !== edits) return;
    setStale("Mend the input first.", faultsOf(error));
    showFaults(error.faults);
  }
}

async function audit() {
  const asked = [edits, (claimEdits += 1)].join();
  keep();
  showAudit(null);
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  const isLatest = () => asked === [edits, claimEdits].join();
  if (!design.claims || !isLatest()) return;
  const [answer, faults] = await ask("view/audit", { design }).then((found) => [found], (error) => [null, faultsOf(error)]);
  if (isLatest()) showAudit(answer, faults);
}

async function drawPanel() {
  const [panel, asked] = [byId("panel"), [edits, tab].join()];
  for (const name of TABS) byId(`tab-${name}`).setAttribute("aria-selected", name === tab);
  if (tab === "checks") panel.replaceChildren(...checksPanel(overview, explain));
  else if (tab === "values") {
    panel.replaceChildren(...valuesPanel(overview, design, explain, audit));
    await audit();
  } else {
    panel.replaceChildren(make("p", { class: "hint" }, "Checking it under every annex…"));
    const { html } = await ask("view/annexes", { design });
    const sheet = make("div", { class: "sheet" });
    sheet.innerHTML = html;
    if (asked === [edits, tab].join()) panel.replaceChildren(sheet);
  }
}

const reporting = (action) => (...values) => action(...values).catch((error) => listFaults(faultsOf(error)));

const explain = reporting(async (symbol) => {
  const { title, html } = await ask(`view/working?symbol=${encodeURIComponent(symbol)}`, { design });
  byId("working-title").textContent = title;
  byId("working-steps").innerHTML = html;
  byId("working").showModal();
  byId("working").scrollTop = 0;
});

// Whatever replaces the design or its load cases can be undone once.
function remember() {
  previous = structuredClone(design);
  byId("undo").hidden = false;
}

async function load(next, canUndo = true) {
  const spec = await ask("form", { design: { type: next.type, annex: next.annex } });
  if (canUndo && design) remember();
  design = structuredClone(next);
  byId("annex").value = (design.annex ?? "EN").toUpperCase();
  drawForm(byId("form"), spec, design, changed);
  changed();
}

const fileName = (ending) => `${(design.name || design.type).replace(/[^\p{L}\p{N}-]+/gu, "-")}.${ending}`;
const options = (group) => Object.keys(catalogue[group]).map((name) => make("option", { value: `${group}/${name}` }, name.replace(/[_-]/g, " ")));

function connect() {
  byId("start").append(make("option", { value: "" }, "choose…"), make("optgroup", { label: "Types" }, options("types")), make("optgroup", { label: "Examples" }, options("examples")));
  byId("annex").append(...Object.entries(catalogue.annexes).map(([code, title]) => make("option", { value: code.toUpperCase() }, `${code} · ${title}`)));
  const on = (id, event, action) => byId(id).addEventListener(event, reporting(action));
  on("form", "submit", async (event) => event.preventDefault());
  on("form", "pasting", async () => {
    edits += 1;
    clearTimeout(timer);
    setStale("Reading the paste");
  });
  on("form", "replacing", async () => remember());
  on("start", "change", async ({ target }) => {
    const [group, name] = target.value.split("/");
    if (name) await load({ annex: design.annex, ...catalogue[group][name] });
  });
  on("annex", "change", ({ target }) => load({ ...design, annex: target.value }, false));
  on("undo", "click", () => load(previous));
  on("open", "click", async () => byId("file").click());
  on("file", "change", async ({ target }) => {
    const bytes = new Uint8Array(await target.files[0].arrayBuffer());
    target.value = "";
    await load((await ask("read", { text: decoded(bytes) })).design);
  });
  on("save", "click", async () => download(new Blob([(await ask("write", { design })).text]), fileName("yaml")));
  for (const format of ["html", "pdf"]) {
    on(format, "click", async () => {
      // No sheet is made of a design that the page refuses.
      await ask("view/overview", { design });
      download(await (await post("sheet", { design, format })).blob(), fileName(format));
    });
  }
  TABS.forEach((name, index) => {
    on(`tab-${name}`, "click", async () => {
      history.replaceState(null, "", `#${(tab = name)}`);
      await drawPanel();
    });
    on(`tab-${name}`, "keydown", async ({ key }) => {
      const step = { ArrowRight: 1, ArrowLeft: TABS.length - 1 }[key];
      if (step) byId(`tab-${TABS[(index + step) % TABS.length]}`).focus();
    });
  });
}

function decoded(bytes) {
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

connect();
const fresh = catalogue.examples.bracket ?? Object.values(catalogue.types)[0];
const kept = JSON.parse(sessionStorage.getItem(STORE) ?? localStorage.getItem(STORE));
await load(kept ?? fresh).catch(async () => {
  // The server no longer has its type or annex. Undo brings it back once it does.
  design = kept;
  await load(fresh);
});
