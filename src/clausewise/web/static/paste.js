// A paste is read by the server, as a file of loads would be. Where it has two readings, the user is asked.

import { Refusal, ask, make } from "./dom.js";

// The load cases with the paste in them, and remarks on it. Null if it was refused or given up.
export async function readPaste(request) {
  try {
    const answer = await ask("paste", request);
    if (!answer.question) return answer;
    const choice = await choose(answer.question.text, [], answer.question.choices);
    return choice ? await readPaste({ ...request, ...choice }) : null;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const reasons = error.faults.map(({ key, message, fix }) => `${key && `${key}: `}${message} ${fix}`);
    await choose("This cannot be pasted", reasons, []);
    return null;
  }
}

async function choose(title, lines, choices) {
  const buttons = choices.map((choice, index) => make("button", { value: index }, choice.label));
  const dialog = make("dialog", { id: "question", "aria-labelledby": "question-title" },
    make("h2", { id: "question-title" }, title),
    ...lines.map((line) => make("p", { class: "why" }, line)),
    // No reading has the focus, so that a stray Enter picks none.
    make("form", { method: "dialog" }, buttons, make("button", { value: "", autofocus: true }, choices.length ? "Cancel" : "Close")),
  );
  document.body.append(dialog);
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve));
  dialog.remove();
  return choices[dialog.returnValue];
}
