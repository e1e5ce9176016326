// From the typed text to a word, a reading and its figures.

import { ask, byId, html, note } from "./dom.js";
import { chart, paradigm, tree } from "./figures.js";
import { watchStatus } from "./status.js";

const TYPING_PAUSE_MS = 150;
const ORIGINS = { rule: "by rule", guess: "a guess" };
const EXAMPLES = {
  cs: ["matce", "ženu", "nejneobyčejnějšími", "Psi štěkali na kočku."],
  sk: ["ženám", "krásnych", "vojaci", "najkrajšie mestá"],
};

const input = byId("text");
const chosen = { token: 0, reading: 0 };
let tokens = [];
let diacritics = "strict";
let underWay = new AbortController();
let typingTimer;

/** Drops the request before it, so that a late answer cannot replace a newer one. */
async function latest(show) {
  underWay.abort();
  underWay = new AbortController();
  byId("problem").hidden = true;
  try {
    await show(underWay.signal);
  } catch (error) {
    if (error.name === "AbortError") return;
    byId("problem").textContent = error instanceof TypeError ? "The server does not answer." : error.message;
    byId("problem").hidden = false;
    byId("tokens").hidden = byId("result").hidden = true;
  }
}

/** Native radio buttons bring the arrow keys with them. */
function showChoices(id, contents, selected, choose) {
  const hadFocus = byId(id).contains(document.activeElement);
  const choices = contents.map((content, index) => {
    const radio = html("input", { type: "radio", name: id, checked: index === selected });
    radio.addEventListener("change", () => latest((signal) => choose(index, signal)));
    return html("label", { class: "choice" }, radio, content);
  });
  byId(id).replaceChildren(...choices);
  if (hadFocus) byId(id).querySelector(":checked")?.focus();
}

async function showText(signal) {
  diacritics = byId("loose").checked ? "loose" : "strict";
  ({ tokens } = await ask("api/v1/analyze", { text: input.value, diacritics }, signal));
  byId("welcome").hidden = tokens.length > 0;
  byId("result").hidden = tokens.length === 0;
  byId("tokens").hidden = tokens.length < 2;
  if (tokens.length === 0) return;
  if (chosen.token >= tokens.length) chosen.token = 0;
  const contents = tokens.map(({ form, readings }) => [
    html("span", { class: "word" }, form),
    html("small", {}, readings[0]?.description.split(",")[0] ?? "unknown"),
  ]);
  showChoices("tokens", contents, chosen.token, showToken);
  await showToken(chosen.token, signal);
}

async function showToken(index, signal) {
  const { form, readings } = tokens[index];
  if (index !== chosen.token || chosen.reading >= readings.length) chosen.reading = 0;
  chosen.token = index;
  byId("readings-title").replaceChildren("Readings of ", html("span", { class: "word" }, form));
  byId("result").classList.toggle("unknown", readings.length === 0);
  if (readings.length === 0) {
    byId("readings").replaceChildren(note("The grammar has no reading for this word."));
    return;
  }
  const contents = readings.map(({ lemma, tag, description, origin }) => [
    html("span", { class: "word" }, lemma),
    ORIGINS[origin] && html("span", { class: "badge" }, ORIGINS[origin]),
    html("code", {}, tag),
    html("span", { class: "description" }, description),
  ]);
  showChoices("readings", contents, chosen.reading, showReading);
  await showReading(chosen.reading, signal);
}

async function showReading(index, signal) {
  chosen.reading = index;
  const { form: word, readings } = tokens[chosen.token];
  const reading = readings[index];
  const detail = await ask("page/detail", { word, lemma: reading.lemma, tag: reading.tag, diacritics }, signal);
  byId("tree").replaceChildren(tree(detail.tree));
  byId("chart").replaceChildren(...chart(detail.chart, detail.tree));
  byId("paradigm").replaceChildren(...paradigm(detail.paradigm, reading));
  fitFigures();
}

/** A figure too wide for half the page takes a whole row, and scrolls to the reading's form. */
function fitFigures() {
  const overflows = (id) => [...byId(id).querySelectorAll(".scroll")].some((box) => box.scrollWidth > box.clientWidth);
  const { classList } = byId("result");
  classList.remove("wide-tree", "wide-tables");
  classList.toggle("wide-tree", overflows("tree"));
  classList.toggle("wide-tables", overflows("paradigm") || overflows("chart"));
  const cell = byId("paradigm").querySelector("[aria-current]")?.closest("td");
  const box = cell?.closest(".scroll");
  box?.scrollTo(cell.offsetLeft + cell.offsetWidth - box.clientWidth, 0);
}

const addressOf = (text) => `#${new URLSearchParams({ text })}`;

function submit() {
  clearTimeout(typingTimer);
  history.replaceState(null, "", input.value ? addressOf(input.value) : location.pathname);
  chosen.reading = 0;
  latest(showText);
}

function followAddress() {
  input.value = new URLSearchParams(location.hash.slice(1)).get("text") ?? "";
  chosen.token = 0;
  submit();
}

input.addEventListener("input", () => {
  clearTimeout(typingTimer);
  typingTimer = setTimeout(submit, TYPING_PAUSE_MS);
});
byId("every-symbol").addEventListener("change", fitFigures);
byId("paradigm").addEventListener("toggle", fitFigures, { capture: true });
byId("loose").addEventListener("change", submit);
byId("ask").addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
addEventListener("hashchange", followAddress);
addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== input && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    input.focus();
    input.select();
  }
});

followAddress();
watchStatus((language) => {
  const examples = EXAMPLES[language] ?? [];
  byId("examples").replaceChildren(...examples.map((text) => html("a", { class: "word", href: addressOf(text) }, text)));
  latest(showText);
});
