// Tells what became of the last save: its errors, or the forms that it changed.

import { ask, byId, counted, html, note } from "./dom.js";

const POLL_INTERVAL_MS = 700;
const STATES = {
  "built-in": "built-in data",
  watching: "watching for saves",
  compiling: "compiling…",
  comparing: "reloaded, comparing…",
  reloaded: "reloaded",
  broken: "last good grammar",
  gone: "the server does not answer",
};

function errorReport({ errors, count }) {
  return [
    html("h2", {}, `${counted(count, "error")}; the last good grammar still answers`),
    ...errors.map((error) => html("pre", { tabindex: 0 }, error)),
    ...(count > errors.length ? [note("The terminal lists the rest.")] : []),
  ];
}

function example({ lemma, cell, before, after }) {
  const forms = (name, list) => list && html(name, { class: "word" }, list.join(", "));
  return html("li", {}, forms("del", before), before && after && " → ", forms("ins", after), html("small", {}, `${lemma}: ${cell}`));
}

function changeReport({ words, paradigms, omitted }) {
  const groups = paradigms.map((group) => {
    const kinds = ["gained", "lost", "changed"].filter((kind) => group[kind] > 0);
    const counts = [counted(group.words, "word"), ...kinds.map((kind) => `${counted(group[kind], "form")} ${kind}`)];
    const title = html("h3", {}, group.paradigm, html("small", {}, counts.join(", ")));
    return html("div", {}, title, html("ul", {}, group.examples.map(example)));
  });
  return [
    html("h2", {}, words > 0 ? `The last save changed ${counted(words, "word")}` : "The last save changed no form"),
    ...groups,
    ...(omitted > 0 ? [note(`And ${counted(omitted, "more paradigm")}.`)] : []),
  ];
}

function show({ language, news }) {
  byId("state").textContent = [language, STATES[news.state]].filter((text) => text).join(" · ");
  byId("state").dataset.state = news.state;
  if (news.state === "compiling") return;
  const report = news.errors ? errorReport(news) : news.changes ? changeReport(news.changes) : [];
  byId("news").replaceChildren(...report);
  byId("news").hidden = report.length === 0;
  byId("news").classList.toggle("broken", news.state === "broken");
}

/** Calls `onGrammar` with the language at first, and whenever the grammar is another. */
export async function watchStatus(onGrammar) {
  let last = {};
  for (;;) {
    const status = await ask("page/status").catch(() => ({ news: { state: "gone" } }));
    if (JSON.stringify(status) !== JSON.stringify(last)) show(status);
    if (status.revision && status.revision !== last.revision) onGrammar(status.language);
    last = status;
    await new Promise((resume) => setTimeout(resume, POLL_INTERVAL_MS));
  }
}
