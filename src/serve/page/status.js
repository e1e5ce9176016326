// Tells what became of the last save: its errors, or the forms that it changed.

import { byId, html, note } from "./dom.js";
import { ask } from "./asking.js";
import { counted, say, termsCode } from "./terms.js";

const POLL_INTERVAL_MS = 700;
const states = () => ({
  "built-in": say("built-in data"),
  watching: say("watching for saves"),
  compiling: say("compiling…"),
  comparing: say("reloaded, comparing…"),
  reloaded: say("reloaded"),
  broken: say("last good grammar"),
  "in-browser": say("runs in your browser"),
  unloaded: say("not loaded"),
  gone: say("the server does not answer"),
});

let last;

function errorReport({ errors, count }) {
  return [
    html("h2", {}, counted("{count} error|{count} errors", count), "; ", say("the last good grammar still answers")),
    ...errors.map((error) => html("pre", { tabindex: 0 }, error)),
    ...(count > errors.length ? [note(say("The terminal lists the rest."))] : []),
  ];
}

function example({ lemma, cell, before, after }) {
  const forms = (name, list) => list && html(name, { class: "word" }, list.join(", "));
  return html("li", {}, forms("del", before), before && after && " → ", forms("ins", after), html("small", {}, `${lemma}: ${cell}`));
}

function changeReport({ words, paradigms, omitted }) {
  const groups = paradigms.map((group) => {
    const counts = [
      counted("{count} word|{count} words", group.words),
      group.gained > 0 && counted("{count} form gained|{count} forms gained", group.gained),
      group.lost > 0 && counted("{count} form lost|{count} forms lost", group.lost),
      group.changed > 0 && counted("{count} form changed|{count} forms changed", group.changed),
    ];
    const title = html("h3", {}, group.paradigm, html("small", {}, counts.filter((text) => text).join(", ")));
    return html("div", {}, title, html("ul", {}, group.examples.map(example)));
  });
  const changed = say("The last save changed {words}", { words: counted("{count} word|{count} words", words) });
  return [
    html("h2", {}, words > 0 ? changed : say("The last save changed no form")),
    ...groups,
    ...(omitted > 0 ? [note(counted("And {count} more paradigm.|And {count} more paradigms.", omitted))] : []),
  ];
}

export function showStatus() {
  const { language, news } = last;
  byId("state").textContent = [language, states()[news.state]].filter((text) => text).join(" · ");
  byId("state").dataset.state = news.state;
  if (news.state === "compiling") return;
  const report = news.errors ? errorReport(news) : news.changes ? changeReport(news.changes) : [];
  byId("news").replaceChildren(...report);
  byId("news").hidden = report.length === 0;
  byId("news").classList.toggle("broken", news.state === "broken");
}

/** Calls `onGrammar` at first, and whenever the grammar is another. */
export async function watchStatus(onGrammar) {
  for (;;) {
    const before = last;
    last = await ask("page/status", { terms: termsCode }).catch(() => ({ news: { state: "gone" } }));
    if (JSON.stringify(last) !== JSON.stringify(before)) showStatus();
    if (last.revision && last.revision !== before?.revision) onGrammar();
    await new Promise((resume) => setTimeout(resume, POLL_INTERVAL_MS));
  }
}
