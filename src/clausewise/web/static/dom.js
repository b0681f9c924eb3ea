// Small helpers for the page. Text always goes in as text.

export const byId = (id) => document.getElementById(id);

export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter((child) => child != null && child !== false));
  return element;
}

export const isMapping = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

export class Refusal extends Error {
  constructor(faults) {
    super(faults[0].message);
    this.faults = faults;
  }
}

export async function post(path, body) {
  let response;
  try {
    response = await fetch(`api/${path}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
  } catch {
    throw new Refusal([{ key: "", message: "The server does not answer.", fix: "Start clausewise serve again." }]);
  }
  if (response.ok) return response;
  const fallback = { faults: [{ key: "", message: `The server failed (${response.status}).`, fix: "" }] };
  const answer = await response.json().catch(() => fallback);
  throw new Refusal(answer.faults ?? fallback.faults);
}

export const ask = async (path, body) => (await post(path, body)).json();

export function download(blob, name) {
  const link = make("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
}
